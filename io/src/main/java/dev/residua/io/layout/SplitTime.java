package dev.residua.io.layout;

import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.time.TimeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds a time that is spread over several columns. */
final class SplitTime {
    private static final int LAST_SPLIT_COLUMN = 50;

    private final Columns table;
    private final List<Integer> free;
    private final List<Integer> keys;

    SplitTime(Columns table, List<Integer> free, List<Integer> keys) {
        this.keys = keys;
        this.table = table;
        this.free =
                free.stream().filter(column -> column <= LAST_SPLIT_COLUMN + 1).toList();
    }

    /** The columns from the largest unit to the smallest, or none. */
    List<Integer> find(List<Integer> dates) {
        for (int column : free) {
            if (free.contains(column + 1) && (dates.isEmpty() || dates.contains(column))) {
                List<Integer> neighbours = neighbours(column);
                if (!neighbours.isEmpty()) {
                    return refined(neighbours);
                }
            }
        }
        int year = titled(title -> TimeNames.isYear(title) || title.matches("(?i)#?yy"));
        List<Integer> titled = dates.isEmpty() && year >= 0 && isYears(year) ? refined(List.of(year)) : List.of();
        return titled.size() > 1 ? titled : List.of();
    }

    /** Year and period, either way round, or two cells that together are a date. */
    private List<Integer> neighbours(int first) {
        List<Integer> pair = List.of(first, first + 1);
        boolean years = isYears(first);
        if (years && free.contains(first + 2) && table.name(first + 2).equalsIgnoreCase("day")) {
            return List.of(first, first + 1, first + 2);
        }
        if (years && !isDayOfMonth(first + 1) && (TimeNames.isPeriod(table.name(first + 1)) || cycles(first))) {
            return pair;
        }
        if (table.name(first).equalsIgnoreCase("month") && isYears(first + 1)) {
            return isMonthThenYear(first) ? List.of(first + 1, first) : List.of();
        }
        boolean hasText = table.kinds().get(first) == Kind.TEXT || table.kinds().get(first + 1) == Kind.TEXT;
        if (hasText && mostly(row -> DateText.isDate(TimeColumn.join(row, pair)))) {
            return isYears(first + 1) && titled(TimeNames::isDay) >= 0 ? List.of(first + 1, first) : pair;
        }
        return years && isUntitled(first + 1) && countsFrom(first + 1, 1, 12) && countsFrom(first + 2, 1, 31)
                ? pair
                : List.of();
    }

    /** Values can have four digits too, and a month such as 2015-01 needs no year beside it. */
    private boolean isMonthThenYear(int first) {
        return table.kinds().get(first) != Kind.DATE
                && (TimeNames.isYear(table.name(first + 1)) || TimeSearch.runLikeYears(table.cells(first + 1)));
    }

    /** Adds the columns of ever smaller units, for as long as they tell apart rows of a series that would share a time. */
    List<Integer> refined(List<Integer> found) {
        List<Integer> columns = new ArrayList<>(found);
        boolean beginsWithYear = isYears(found.get(0));
        if (beginsWithYear && columns.size() == 1 && !add(columns, titled(TimeNames::mayBePeriod))) {
            int day = titled(TimeNames::isDay);
            // A day beside a month that never changes in the sample is still a day of that month.
            if (titled(TimeNames::isMonth) >= 0 && day >= 0) {
                columns.add(titled(TimeNames::isMonth));
            } else {
                add(columns, day);
                return columns;
            }
        }
        if (beginsWithYear && columns.size() == 2 && !add(columns, next(columns, TimeNames::isDay, 1, 31))) {
            return columns;
        }
        if ((beginsWithYear || columns.size() == 1) && add(columns, next(columns, TimeNames::isHour, 0, 24))) {
            // By its place too, since "mm" is also the month and "min" the minimum.
            int minute = columns.get(columns.size() - 1) + 1;
            if (free.contains(minute)
                    && TimeNames.isMinute(table.name(minute))
                    && table.cells(minute).stream().allMatch(cell -> cell.matches("[0-5]?\\d"))
                    && titled("max"::equalsIgnoreCase) < 0) {
                columns.add(minute);
            }
        }
        return columns;
    }

    /** The column with such a title or, in a table without titles, the next one if it counts within these bounds. */
    private int next(List<Integer> columns, Predicate<String> title, int low, int high) {
        int following = Collections.max(columns) + 1;
        return columns.size() > 1 && isUntitled(following) && countsFrom(following, low, high)
                ? following
                : titled(title);
    }

    private boolean add(List<Integer> columns, int column) {
        if (column < 0 || columns.contains(column)) {
            return false;
        }
        long before = distinctTimes(columns);
        columns.add(column);
        if (distinctTimes(columns) == before) {
            columns.remove(columns.size() - 1);
            return false;
        }
        return true;
    }

    private long distinctTimes(List<Integer> columns) {
        return table.sample().stream()
                .map(row -> List.of(TimeColumn.join(row, keys), TimeColumn.join(row, columns)))
                .distinct()
                .count();
    }

    private int titled(Predicate<String> title) {
        return free.stream()
                .filter(column -> title.test(table.name(column)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isDayOfMonth(int column) {
        return TimeNames.isDay(table.name(column)) && titled(TimeNames::isMonth) >= 0;
    }

    private boolean isUntitled(int column) {
        return free.contains(column) && table.titles().get(column).isEmpty();
    }

    /** Whether the column holds whole numbers within bounds that mostly stay or go up by one, and is not the last. */
    private boolean countsFrom(int column, int low, int high) {
        if (column + 1 >= table.size()
                || table.kinds().get(column) != Kind.NUMBER
                || !table.cells(column).stream().allMatch(NumberText::isWhole)) {
            return false;
        }
        long[] numbers = table.cells(column).stream().mapToLong(Long::parseLong).toArray();
        long smallSteps = IntStream.range(1, numbers.length)
                .filter(i -> Math.abs(numbers[i] - numbers[i - 1]) <= 1)
                .count();
        return Arrays.stream(numbers).allMatch(number -> number >= low && number <= high)
                && smallSteps > 0.7 * numbers.length;
    }

    private boolean isYears(int column) {
        return table.kinds().get(column) == Kind.NUMBER
                && mostly(row -> row.cell(column).length() == 4 && NumberText.isWhole(row.cell(column)));
    }

    /** Whether the next column counts within the year, and starts again at 1 when the year moves on. */
    private boolean cycles(int years) {
        double[] times = table.sample().stream()
                .mapToDouble(row -> TimeColumn.yearAndPeriod(row.cell(years), row.cell(years + 1)))
                .toArray();
        return IntStream.range(1, times.length)
                        .filter(i -> Math.abs(times[i] - times[i - 1]) == 1)
                        .count()
                > 0.4 * times.length;
    }

    private boolean mostly(Predicate<Row> test) {
        return 2 * table.sample().stream().filter(test).count() > table.sample().size();
    }
}
