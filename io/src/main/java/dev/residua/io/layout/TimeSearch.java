package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.CompactDate;
import dev.residua.io.cells.NumberText;
import dev.residua.io.time.TimeNames;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Infers the time among the columns that have no other role. */
final class TimeSearch {
    private static final int MOST_JUDGED = 50;

    private final Columns table;
    private final List<Integer> free;
    private final List<Integer> keys;

    TimeSearch(Columns table, List<Integer> free, List<Integer> keys) {
        this.keys = keys;
        this.table = table;
        this.free = free;
    }

    TimeColumn find(boolean valuesNamed) {
        List<Integer> dates = matching(free, column -> table.kinds().get(column) == Kind.DATE);
        if (free.size() == 2 && dates.size() == 1 && !valuesNamed) {
            // A date and a value, which is the commonest case, leave nothing to search for.
            return TimeColumn.of(table, dates);
        }
        List<Integer> titled = matching(free, column -> TimeNames.isTime(table.name(column)));
        // A date that never changes, such as that of the last update, gives way to any other time.
        List<Integer> moving = matching(dates, column -> titled.contains(column) || !isConstant(column));
        dates = moving.isEmpty() && titled.isEmpty() ? dates : moving;
        SplitTime split = new SplitTime(table, free, keys);
        List<Integer> parts = split.find(dates);
        if (!parts.isEmpty()) {
            return TimeColumn.of(table, parts);
        }
        List<Integer> numeric = matching(free, column -> table.kinds().get(column) == Kind.NUMBER);
        int spare = numeric.size() - (valuesNamed ? 0 : 1);
        List<Integer> candidates = dates.isEmpty() ? titled : dates;
        if (spare > 0 && candidates.stream().allMatch(this::isRowNumber)) {
            List<Integer> spelled =
                    matching(numeric.subList(0, Math.min(MOST_JUDGED, numeric.size())), this::spellsTimes);
            candidates = spelled.isEmpty() ? candidates : spelled.subList(0, 1);
        }
        if (candidates.size() > 1) {
            candidates = onlyTitled(candidates);
        }
        if (candidates.isEmpty() && spare > 0) {
            // The first two numeric columns are tried, since row numbers may come before the years.
            candidates = matching(numeric.subList(0, Math.min(2, spare)), this::runsLikeTime);
        }
        if (candidates.isEmpty()) {
            return TimeColumn.NONE;
        }
        int column = candidates.get(candidates.size() - 1);
        if (table.kinds().get(column) == Kind.TEXT
                && table.cells(column).stream().noneMatch(Cells::hasDigit)) {
            // Months or weekdays without a year give no dates.
            return TimeColumn.NONE;
        }
        boolean isDays = table.kinds().get(column) == Kind.DATE
                || table.cells(column).stream().allMatch(cell -> cell.length() == 8 && CompactDate.parse(cell) != null);
        boolean hasClock = table.cells(column).stream().anyMatch(cell -> cell.contains(":"));
        return TimeColumn.of(table, isDays && !hasClock ? split.refined(List.of(column)) : List.of(column));
    }

    private List<Integer> onlyTitled(List<Integer> candidates) {
        List<Integer> named =
                matching(candidates, column -> TimeNames.isTime(table.name(column)) && !isRowNumber(column));
        if (named.size() != 1) {
            throw new ResiduaException(
                    "several columns could be the time: " + table.list(candidates) + "; choose with --time NAME");
        }
        return named;
    }

    private boolean isConstant(int column) {
        return table.cells(column).stream().distinct().count() == 1;
    }

    private boolean isRowNumber(int column) {
        return TimeNames.isIndex(table.name(column));
    }

    /** Digits that spell dates; or years or Unix times under a title that speaks of time. */
    private boolean spellsTimes(int column) {
        List<String> cells = table.cells(column);
        if (cells.size() < 3 || isRowNumber(column) || isConstant(column)) {
            return false;
        }
        boolean isTitled = TimeNames.suggestsTime(table.name(column));
        if (cells.stream().allMatch(CompactDate::isDateOrMonth)) {
            return isTitled || cells.size() > 5;
        }
        return isTitled && (runLikeYears(cells) || cells.stream().allMatch(cell -> cell.matches("1\\d{8}0(000)?")));
    }

    static boolean runLikeYears(List<String> cells) {
        return cells.stream().allMatch(NumberText::isYear)
                && IntStream.range(1, cells.size())
                                .filter(i ->
                                        Math.abs(Integer.parseInt(cells.get(i)) - Integer.parseInt(cells.get(i - 1)))
                                                <= 1)
                                .count()
                        > 0.6 * cells.size();
    }

    /** A counter, or a first column without a title that nearly always moves by the same step, as decimal years do. */
    private boolean runsLikeTime(int column) {
        List<String> cells = table.cells(column);
        if (NumberText.isCounter(cells)
                || column > 0
                || !table.titles().get(column).isEmpty()
                || cells.size() < 4) {
            return NumberText.isCounter(cells);
        }
        double step = TimeColumn.number(cells.get(2)) - TimeColumn.number(cells.get(1));
        int regular = 0;
        for (int i = 1; i < cells.size(); i++) {
            double move = TimeColumn.number(cells.get(i)) - TimeColumn.number(cells.get(i - 1));
            regular += Math.abs(move - step) < 0.15 * Math.abs(step) ? 1 : 0;
        }
        return regular >= 0.7 * cells.size();
    }

    private static List<Integer> matching(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }
}
