package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.TimeNames;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a table with one series a row, whose time runs across the columns. */
final class TimeAcross {
    private static final int MOST_ROWS_ABOVE = 60;
    private static final int FEWEST_TIMES = 3;
    private static final int FEWEST_UNDATED = 8;
    private static final int MOST_LABELS = 30;
    private static final Pattern NUMBERED = Pattern.compile("(\\D{0,12})(\\d{1,6})");
    private static final String DESCRIPTION = "one series a row, with the time across the columns";

    private TimeAcross() {}

    static @Nullable Spread find(List<Row> sample, ReadOptions options) {
        int rowsOfNumbers = 0;
        for (int index = 0; index < Math.min(MOST_ROWS_ABOVE, sample.size() - 1) && rowsOfNumbers < 2; index++) {
            Map<Integer, String> joined = yearsOverParts(sample.get(index), sample.get(index + 1));
            Spread spread = joined.isEmpty()
                    ? dated(sample, index, times(sample.get(index)))
                    : dated(sample, index + 1, joined);
            if (spread != null) {
                return spread;
            }
            rowsOfNumbers += sample.get(index).dataCells(FEWEST_TIMES) == FEWEST_TIMES ? 1 : 0;
        }
        return options.time == null ? undated(sample, options) : null;
    }

    /** The distinct times in a row, by their columns. Empty if there are few, or other numbers lie between them. */
    static Map<Integer, String> times(Row row) {
        Map<Integer, String> times = new LinkedHashMap<>();
        for (int column = 0; row.width() >= FEWEST_TIMES && column < row.cells().size(); column++) {
            String time = TimeTitles.time(row.cell(column));
            if (time != null) {
                times.put(column, time);
            } else if (NumberText.isNumber(row.cell(column)) || (times.isEmpty() && column > MOST_LABELS)) {
                return Map.of();
            }
        }
        List<String> all = List.copyOf(times.values());
        boolean areYears = all.stream().allMatch(NumberText::isYear);
        return all.size() >= FEWEST_TIMES && Set.copyOf(all).size() == all.size() && (!areYears || runLikeYears(all))
                ? times
                : Map.of();
    }

    /** Tells years from values of their size: they go one way, and mostly by the same step. */
    private static boolean runLikeYears(List<String> years) {
        int[] steps = IntStream.range(1, years.size())
                .map(i -> Integer.parseInt(years.get(i)) - Integer.parseInt(years.get(i - 1)))
                .sorted()
                .toArray();
        int usual = steps[steps.length / 2];
        return steps[0] * steps[steps.length - 1] > 0
                && Math.abs(usual) <= 10
                && 2 * Arrays.stream(steps).filter(step -> step == usual).count() > steps.length;
    }

    /** A header of two rows, with each year over the first of its months or quarters, or over all of them. */
    private static Map<Integer, String> yearsOverParts(Row upper, Row lower) {
        Map<Integer, String> times = new LinkedHashMap<>();
        String year = null;
        boolean hasYears = upper.cells().stream().limit(MOST_LABELS).anyMatch(cell -> TimeTitles.year(cell) != null);
        for (int column = 0; hasYears && column < lower.cells().size(); column++) {
            year = upper.cell(column).isEmpty() ? year : TimeTitles.year(upper.cell(column));
            String part = year == null ? null : TimeTitles.part(lower.cell(column));
            if (part != null) {
                times.put(column, year + " " + part);
            }
        }
        return times.size() >= FEWEST_TIMES ? times : Map.of();
    }

    private static @Nullable Spread dated(List<Row> sample, int index, Map<Integer, String> times) {
        if (times.isEmpty()) {
            return null;
        }
        Row header = sample.get(index);
        int labels = Collections.min(times.keySet());
        List<Row> body = TimeTitles.body(sample, index, labels);
        boolean isUnderTitles = index > 0
                && sample.get(index - 1).width() >= header.width()
                && sample.get(index - 1).dataCells(1) == 0;
        boolean mayBeData = (labels == 0 || isUnderTitles)
                && TimeTitles.mostly(body, labels, cell -> TimeTitles.time(cell) != null);
        if (body.isEmpty()
                || mayBeData
                || TimeTitles.mostly(body, labels, cell -> Cells.kind(cell) == Kind.DATE)
                || hasTimeDown(header, body, labels)) {
            return null;
        }
        return new Spread(header, labels, times, Spread.NO_STUB, (none, time) -> time, DESCRIPTION);
    }

    /** Whether a column of labels is itself a time, so that the others are series that are named after dates. */
    private static boolean hasTimeDown(Row header, List<Row> body, int labels) {
        for (int column = 0; column < labels; column++) {
            int at = column;
            boolean isNamed = TimeNames.isTime(header.cell(column));
            boolean varies = body.stream().map(row -> row.cell(at)).distinct().count() > 1;
            if (varies
                    && (column == 0 || isNamed)
                    && TimeTitles.mostly(
                            body,
                            column,
                            cell -> isNamed ? Cells.kind(cell).isData() : Cells.kind(cell) == Kind.DATE)) {
                return true;
            }
        }
        return false;
    }

    /** Named rows under titles that only count, as V2, V3 and so on do, or under none. */
    private static @Nullable Spread undated(List<Row> sample, ReadOptions options) {
        int first = 0;
        while (first < Math.min(MOST_ROWS_ABOVE, sample.size())
                && sample.get(first).width() <= FEWEST_UNDATED) {
            first++;
        }
        if (first == Math.min(MOST_ROWS_ABOVE, sample.size())) {
            return null;
        }
        int counted = startOfCount(sample.get(first));
        Row header =
                counted >= 0 ? sample.get(first) : new Row(sample.get(first).line() - 1, List.of());
        List<Row> body = TimeTitles.body(sample, counted >= 0 ? first : first - 1, 1);
        int labels = Math.max(1, counted);
        if (body.isEmpty()
                || (counted < 0
                        && (body.get(0).line() != sample.get(first).line()
                                || Cells.kind(body.get(0).cell(1)) == Kind.TEXT))) {
            return null;
        }
        while (labels < MOST_LABELS && TimeTitles.mostly(body, labels, cell -> Cells.kind(cell) != Kind.NUMBER)) {
            labels++;
        }
        boolean areNamed = IntStream.range(0, labels).anyMatch(column -> isNames(body, column));
        boolean isWide = body.stream().mapToInt(Row::width).max().orElse(0) > body.size();
        return areNamed && (options.by != null || isWide) && !hasTimeDown(header, body, labels)
                ? new Spread(header, labels, Map.of(), Spread.NO_STUB, (none, time) -> time, DESCRIPTION)
                : null;
    }

    private static boolean isNames(List<Row> body, int column) {
        return body.stream()
                        .map(row -> row.cell(column))
                        .filter(cell -> Cells.kind(cell) == Kind.TEXT && DateText.month(cell) == 0)
                        .distinct()
                        .count()
                == body.size();
    }

    /** The column from which the titles count up by one to the end of the row, or -1. */
    private static int startOfCount(Row header) {
        int start = header.width() - 1;
        Matcher last = NUMBERED.matcher(header.cell(start));
        if (!last.matches()) {
            return -1;
        }
        int number = Integer.parseInt(last.group(2));
        while (start > 0 && header.cell(start - 1).equals(last.group(1) + --number)) {
            start--;
        }
        return header.width() - start >= FEWEST_UNDATED ? start : -1;
    }
}
