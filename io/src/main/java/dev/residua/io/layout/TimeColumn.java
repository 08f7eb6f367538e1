package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.time.NumericTimes;
import dev.residua.io.time.TimeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The column, or the neighbouring columns, that say when each row was observed.
 *
 * @param name the last column's title, in lower case
 */
public record TimeColumn(List<Integer> columns, Form form, String name) {
    static final TimeColumn NONE = new TimeColumn(List.of(), Form.NONE, "");
    private static final int LAST_SPLIT_COLUMN = 50;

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

    /** Looks among the columns that have no other role. */
    static TimeColumn infer(Columns table, List<Integer> free, boolean valuesNamed) {
        List<Integer> dates = matching(free, column -> table.kinds().get(column) == Kind.DATE);
        for (int column : free) {
            if (column < LAST_SPLIT_COLUMN
                    && free.contains(column + 1)
                    && (dates.isEmpty() || dates.contains(column))) {
                TimeColumn split = splitOver(table, column, free.contains(column + 2));
                if (split != null) {
                    return split;
                }
            }
        }
        List<Integer> candidates = dates.isEmpty() ? matching(free, c -> TimeNames.isTime(table.name(c))) : dates;
        if (candidates.size() > 1) {
            List<Integer> named = matching(candidates, c -> TimeNames.isTime(table.name(c)) && !isRowNumber(table, c));
            if (named.size() != 1) {
                throw new ResiduaException("several columns could be the time: " + Names.list(table.names(candidates))
                        + "; choose with --time NAME or --time none");
            }
            candidates = named;
        }
        List<Integer> numeric = matching(free, column -> table.kinds().get(column) == Kind.NUMBER);
        int spare = numeric.size() - (valuesNamed ? 0 : 1);
        if (candidates.isEmpty() && spare > 0) {
            // The first two numeric columns are tried, since row numbers may come before the years.
            candidates = matching(numeric.subList(0, Math.min(2, spare)), column -> runsLikeTime(table, column));
        }
        return candidates.isEmpty() ? NONE : of(table, List.of(candidates.get(candidates.size() - 1)));
    }

    private static boolean isRowNumber(Columns table, int column) {
        return TimeNames.isIndex(table.name(column));
    }

    private static List<Integer> matching(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }

    /** A counter, or a first column without a title that nearly always moves by the same step, as decimal years do. */
    private static boolean runsLikeTime(Columns table, int column) {
        List<String> cells = table.cells(column);
        if (NumberText.isCounter(cells)
                || column > 0
                || !table.titles().get(column).isEmpty()
                || cells.size() < 4) {
            return NumberText.isCounter(cells);
        }
        double step = number(cells.get(2)) - number(cells.get(1));
        int regular = 0;
        for (int i = 1; i < cells.size(); i++) {
            double move = number(cells.get(i)) - number(cells.get(i - 1));
            regular += Math.abs(move - step) < 0.15 * Math.abs(step) ? 1 : 0;
        }
        return regular >= 0.7 * cells.size();
    }

    /** Time split over neighbours: year, month and day; year and period; a date and a time of day. */
    private static @Nullable TimeColumn splitOver(Columns table, int first, boolean hasThird) {
        List<Integer> pair = List.of(first, first + 1);
        boolean years = isYears(table, first);
        if (years && hasThird && table.name(first + 2).equalsIgnoreCase("day")) {
            return of(table, List.of(first, first + 1, first + 2));
        }
        if (years && (TimeNames.isPeriod(table.name(first + 1)) || cycles(table, first))) {
            return of(table, pair);
        }
        if (table.name(first).equalsIgnoreCase("month") && isYears(table, first + 1)) {
            return of(table, List.of(first + 1, first));
        }
        boolean hasText = table.kinds().get(first) == Kind.TEXT || table.kinds().get(first + 1) == Kind.TEXT;
        return hasText && mostly(table, row -> DateText.isDate(join(row, pair))) ? of(table, pair) : null;
    }

    private static boolean isYears(Columns table, int column) {
        return table.kinds().get(column) == Kind.NUMBER
                && mostly(table, row -> row.cell(column).length() == 4 && NumberText.isWhole(row.cell(column)));
    }

    /** Whether the next column counts within the year, and starts again at 1 when the year moves on. */
    private static boolean cycles(Columns table, int years) {
        List<Double> times = new ArrayList<>();
        for (Row row : table.sample()) {
            times.add(yearAndPeriod(row.cell(years), row.cell(years + 1)));
        }
        int steps = 0;
        for (int i = 1; i < times.size(); i++) {
            steps += Math.abs(times.get(i) - times.get(i - 1)) == 1 ? 1 : 0;
        }
        return steps > 0.4 * times.size();
    }

    private static boolean mostly(Columns table, Predicate<Row> test) {
        return 2 * table.sample().stream().filter(test).count() > table.sample().size();
    }

    private static TimeColumn of(Columns table, List<Integer> columns) {
        int last = columns.get(columns.size() - 1);
        boolean isNumeric = columns.stream().allMatch(column -> table.kinds().get(column) == Kind.NUMBER);
        Form form = Form.DATE;
        if (isNumeric && columns.size() == 2) {
            form = Form.YEAR_AND_PERIOD;
        } else if (isNumeric && columns.size() == 1) {
            boolean monthDotYear = table.cells(last).stream().allMatch(c -> c.indexOf('.') == 2 && DateText.isDate(c));
            form = monthDotYear ? Form.DATE : Form.NUMBER;
        }
        return new TimeColumn(columns, form, table.titles().get(last).toLowerCase(Locale.ROOT));
    }

    public String text(Row row) {
        return join(row, columns);
    }

    private static String join(Row row, List<Integer> columns) {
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

    private static double number(String cell) {
        double value = NumberText.parse(cell.replace(',', '.'), DecimalMark.POINT);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static double yearAndPeriod(String yearCell, String periodCell) {
        double year = number(yearCell);
        double period = number(periodCell);
        boolean valid = year % 1 == 0 && year >= 1 && year <= 9999 && period % 1 == 0 && period >= 1 && period <= 366;
        return valid ? year * NumericTimes.PERIODS_PER_YEAR + period : Double.NaN;
    }

    boolean isReadable(Row row) {
        return switch (form) {
            case NONE -> true;
            case DATE -> DateText.isDate(text(row));
            case NUMBER, YEAR_AND_PERIOD -> !Double.isNaN(number(row));
        };
    }
}
