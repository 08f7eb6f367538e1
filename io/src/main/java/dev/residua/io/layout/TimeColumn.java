package dev.residua.io.layout;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.CompactDate;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.DateText.Stamp;
import dev.residua.io.cells.Grain;
import dev.residua.io.cells.Marks;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.time.NumericTimes;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The column, or the columns, that say when each row was observed.
 *
 * @param dateColumns how many of them give the date; any after those are the hour and the minute
 * @param name the last column's title, in lower case
 */
public record TimeColumn(List<Integer> columns, int dateColumns, Form form, String name) {
    static final TimeColumn NONE = new TimeColumn(List.of(), 0, Form.NONE, "");

    public enum Form {
        NONE,
        DATE,
        NUMBER,
        YEAR_AND_PERIOD
    }

    static TimeColumn named(Columns table, String option) {
        if (option.equals("none") && Names.indexOf(table.titles(), option) < 0) {
            return NONE;
        }
        return of(table, table.findAll(option, "--time"));
    }

    static TimeColumn of(Columns table, List<Integer> columns) {
        int last = columns.get(columns.size() - 1);
        boolean beginsWithDay = columns.size() > 1
                && table.cells(columns.get(0)).stream().limit(1).anyMatch(TimeColumn::isDay);
        int dateColumns = Math.min(columns.size(), beginsWithDay ? 1 : 3);
        boolean isNumeric = dateColumns == columns.size()
                && columns.stream().allMatch(column -> table.kinds().get(column) == Kind.NUMBER);
        Form form = Form.DATE;
        if (isNumeric && columns.size() == 2) {
            form = Form.YEAR_AND_PERIOD;
        } else if (isNumeric && columns.size() == 1) {
            boolean monthDotYear = table.cells(last).stream().allMatch(c -> c.indexOf('.') == 2 && DateText.isDate(c));
            boolean yearsAmongDates = table.cells(last).stream().allMatch(NumberText::isYear)
                    && table.sample().stream()
                                    .filter(row -> Cells.kind(row.cell(last)) == Kind.DATE)
                                    .count()
                            > 2;
            form = monthDotYear || yearsAmongDates ? Form.DATE : Form.NUMBER;
        }
        return new TimeColumn(
                columns, dateColumns, form, table.titles().get(last).toLowerCase(Locale.ROOT));
    }

    private static boolean isDay(String cell) {
        Stamp either = DateText.parse(cell, DateOrder.DMY);
        either = either != null ? either : DateText.parse(cell, DateOrder.MDY);
        return either != null ? either.grain() == Grain.DAY : CompactDate.parse(cell) != null;
    }

    public String text(Row row) {
        if (dateColumns == columns.size()) {
            return columns.size() == 1
                    ? Marks.withoutFootnote(row.cell(columns.get(0)))
                    : columns.stream()
                            .map(column -> Marks.withoutFootnote(row.cell(column)))
                            .collect(Collectors.joining(" "))
                            .strip();
        }
        String date = join(row, columns.subList(0, dateColumns));
        LocalDateTime compact = CompactDate.parse(date);
        return ((compact == null ? date : compact.toLocalDate().toString()) + " " + clock(row)).strip();
    }

    /** The time of day from a cell such as 14:30, 1430 or 14, or from an hour and a minute. */
    private String clock(Row row) {
        String hour = row.cell(columns.get(dateColumns));
        if (!NumberText.isWhole(hour)) {
            return join(row, columns.subList(dateColumns, columns.size()));
        }
        if (hour.length() > 2) {
            return hour.substring(0, hour.length() - 2) + ":" + hour.substring(hour.length() - 2);
        }
        String minute = columns.size() > dateColumns + 1 ? row.cell(columns.get(dateColumns + 1)) : "00";
        return hour + (minute.length() == 1 ? ":0" : ":") + minute;
    }

    static String join(Row row, List<Integer> columns) {
        if (columns.size() == 1) {
            return row.cell(columns.get(0));
        }
        return String.join(" ", columns.stream().map(row::cell).toList()).strip();
    }

    /** The time of a row in one of the two numeric forms, or NaN. */
    public double number(Row row) {
        return form == Form.NUMBER
                ? number(text(row))
                : yearAndPeriod(row.cell(columns.get(0)), row.cell(columns.get(1)));
    }

    static double number(String cell) {
        double value = NumberText.parse(Marks.withoutFootnote(cell).replace(',', '.'), DecimalMark.POINT);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    static double yearAndPeriod(String yearCell, String periodCell) {
        double year = number(yearCell);
        double period = number(periodCell);
        boolean valid = year % 1 == 0 && year >= 1 && year <= 9999 && period % 1 == 0 && period >= 1 && period <= 366;
        return valid ? year * NumericTimes.PERIODS_PER_YEAR + period : Double.NaN;
    }

    /** Whether a row that is no numeric time is the total of a year, as with "Annual" in the column of months. */
    public boolean isWholeYear(Row row) {
        return form == Form.YEAR_AND_PERIOD && DateText.wholeYear(text(row)) != null;
    }

    public boolean isReadable(Row row) {
        return switch (form) {
            case NONE -> true;
            case DATE -> DateText.isDate(text(row));
            case NUMBER, YEAR_AND_PERIOD -> !Double.isNaN(number(row));
        };
    }
}
