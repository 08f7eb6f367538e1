package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.layout.ReadOptions;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds one series laid out as a grid: years by months or quarters, either way round, or days by times of day. */
final class YearGrid {
    private static final int MOST_ROWS_ABOVE = 60;
    private static final int WIDEST = 400;
    private static final int MONTHS = 12;

    private YearGrid() {}

    static @Nullable Spread find(List<Row> sample, @Nullable Delimiter delimiter, ReadOptions options) {
        for (int index = 0; index < Math.min(MOST_ROWS_ABOVE, sample.size() - 1); index++) {
            if (sample.get(index).width() > WIDEST) {
                return null;
            }
            Row header = delimiter == Delimiter.SPACE ? withCorner(sample.get(index)) : sample.get(index);
            Spread spread = yearsAcross(header, sample, index);
            // Bare numbers make a header only where no row of numbers comes before them.
            if (spread == null
                    && header.width() > 4
                    && (index == 0 || sample.get(index - 1).dataCells(3) < 3)) {
                spread = partsAcross(header, sample, index);
                spread = spread != null ? spread : clocksAcross(header, sample, index);
            }
            if (spread != null) {
                return spread;
            }
        }
        return options.columns.isEmpty() && options.by == null ? untitled(sample) : null;
    }

    /** Between spaces, an empty corner leaves no cell. */
    private static Row withCorner(Row header) {
        boolean lacksCorner = TimeTitles.part(header.cell(0)) != null
                || (TimeTitles.year(header.cell(0)) != null && TimeTitles.year(header.cell(1)) != null);
        return lacksCorner
                ? new Row(
                        header.line(),
                        Stream.concat(Stream.of(""), header.cells().stream()).toList())
                : header;
    }

    private static @Nullable Spread partsAcross(Row header, List<Row> sample, int index) {
        Map<Integer, String> parts = TimeTitles.parts(header.cells(), "");
        if (parts.isEmpty() || parts.values().stream().distinct().count() < parts.size()) {
            return null;
        }
        int labels = Collections.min(parts.keySet());
        List<Row> body = TimeTitles.body(sample, index, labels);
        for (int stub = 0; stub < labels; stub++) {
            if (TimeTitles.mostly(body, stub, cell -> TimeTitles.year(cell) != null)) {
                Set<String> late = inNextYear(parts.values());
                return new Spread(
                        header,
                        labels,
                        parts,
                        stub,
                        (cell, part) -> join(cell, part, late),
                        "a row for each year and a column for each " + describe(parts.values(), late));
            }
        }
        return null;
    }

    private static @Nullable Spread yearsAcross(Row header, List<Row> sample, int index) {
        Map<Integer, String> years = new LinkedHashMap<>();
        for (int column = 1; column < header.width(); column++) {
            String year = TimeTitles.year(header.cell(column));
            if (year != null) {
                years.put(column, year);
            }
        }
        if (years.size() < 2 || Set.copyOf(years.values()).size() < years.size()) {
            return null;
        }
        int labels = Collections.min(years.keySet());
        List<Row> body = TimeTitles.body(sample, index, labels);
        for (int stub = 0; stub < labels; stub++) {
            int column = stub;
            List<String> cells =
                    body.stream().map(row -> row.cell(column)).distinct().toList();
            Map<Integer, String> parts = TimeTitles.parts(cells, header.cell(stub));
            if (2 * parts.size() > cells.size()
                    && TimeTitles.part(header.cell(stub)) == null
                    && !NumberText.isWhole(header.cell(stub))) {
                Map<String, String> partOfCell = new HashMap<>();
                parts.forEach((position, part) -> partOfCell.put(cells.get(position), part));
                Set<String> late = inNextYear(parts.values());
                return new Spread(
                        header,
                        labels,
                        years,
                        stub,
                        (cell, year) -> partOfCell.containsKey(cell) ? join(year, partOfCell.get(cell), late) : null,
                        "a column for each year and a row for each " + describe(parts.values(), late));
            }
        }
        return null;
    }

    private static @Nullable Spread clocksAcross(Row header, List<Row> sample, int index) {
        Map<Integer, String> clocks = new LinkedHashMap<>();
        for (int column = 1; column < header.width(); column++) {
            if (header.cell(column).indexOf(':') > 0 && DateText.isDate("2004-01-01 " + header.cell(column))) {
                clocks.put(column, header.cell(column));
            }
        }
        if (clocks.size() < 23) {
            return null;
        }
        int labels = Collections.min(clocks.keySet());
        for (int stub = 0; stub < labels; stub++) {
            if (TimeTitles.mostly(TimeTitles.body(sample, index, labels), stub, DateText::isDate)) {
                return new Spread(
                        header,
                        labels,
                        clocks,
                        stub,
                        (day, clock) -> Cells.hasDigit(day) ? day + " " + clock : null,
                        "a row for each day and a column for each time of day");
            }
        }
        return null;
    }

    /** Years that count up, each with twelve numbers and perhaps their sum or mean, under no titles. */
    private static @Nullable Spread untitled(List<Row> sample) {
        List<Row> body = sample.stream()
                .filter(row -> row.width() > MONTHS && NumberText.isYear(row.cell(0)))
                .toList();
        if (!NumberText.isCounter(body.stream().map(row -> row.cell(0)).toList())) {
            return null;
        }
        int first = sample.indexOf(body.get(0));
        Row middle = body.get(body.size() / 2);
        if ((first > 0 && sample.get(first - 1).width() >= MONTHS)
                || (middle.width() > MONTHS + 1 && !endsWithSummary(middle))) {
            return null;
        }
        Map<Integer, String> months = new LinkedHashMap<>();
        IntStream.rangeClosed(1, MONTHS).forEach(month -> months.put(month, "M" + month));
        Row header = new Row(body.get(0).line() - 1, Collections.nCopies(middle.width(), ""));
        return new Spread(
                header,
                1,
                months,
                0,
                (cell, part) -> join(cell, part, Set.of()),
                "a row for each year and twelve untitled columns for the months");
    }

    private static boolean endsWithSummary(Row row) {
        double[] numbers = row.cells().stream()
                .mapToDouble(cell -> NumberText.parse(cell, DecimalMark.POINT))
                .toArray();
        double sum = Arrays.stream(numbers, 1, MONTHS + 1).sum();
        double slack =
                0.01 * Arrays.stream(numbers, 1, MONTHS + 1).map(Math::abs).sum();
        double last = numbers[MONTHS + 1];
        return row.width() == MONTHS + 2 && (Math.abs(last - sum) <= slack || Math.abs(MONTHS * last - sum) <= slack);
    }

    /** In a year that runs from April to March, the parts from January on. */
    private static Set<String> inNextYear(Collection<String> parts) {
        List<String> ordered = List.copyOf(parts);
        long[] starts = ordered.stream()
                .mapToLong(
                        part -> Objects.requireNonNull(TimeTitles.start(part)).seconds())
                .toArray();
        int[] falls = IntStream.range(1, starts.length)
                .filter(i -> starts[i] < starts[i - 1])
                .toArray();
        boolean wraps = falls.length == 1 && starts[starts.length - 1] < starts[0];
        return wraps ? Set.copyOf(ordered.subList(falls[0], ordered.size())) : Set.of();
    }

    private static String describe(Collection<String> parts, Set<String> late) {
        String first = parts.iterator().next();
        String plural = Objects.requireNonNull(TimeTitles.start(first)).grain().plural;
        return plural.substring(0, plural.length() - 1)
                + (late.isEmpty()
                        ? ""
                        : ", each year being named for the one in which it begins, in " + Cells.quote(first));
    }

    /** A mistyped year is passed on, to be refused with its line; a word or a span of years marks a summary. */
    private static @Nullable String join(String yearCell, String part, Set<String> late) {
        String year = TimeTitles.year(yearCell);
        if (year == null) {
            return yearCell.length() == 4 && Cells.isDigit(yearCell.charAt(0)) && !NumberText.isNumber(yearCell)
                    ? yearCell + " " + part
                    : null;
        }
        return (Integer.parseInt(year) + (late.contains(part) ? 1 : 0)) + " " + part;
    }
}
