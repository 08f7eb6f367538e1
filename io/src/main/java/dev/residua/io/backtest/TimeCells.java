package dev.residua.io.backtest;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.CompactDate;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.DateText.Stamp;
import dev.residua.io.cells.NumberText;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.time.NumericTimes;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Reads the times and origins of a table, which are spelt alike: as seconds since 1970, or as the numbers of a counter. */
final class TimeCells {
    /** So many different cells settle the spelling. */
    private static final int MOST_KEPT = 100_000;

    private final Set<String> seen = new LinkedHashSet<>();
    private final Map<String, Double> known = new HashMap<>();
    private ToDoubleFunction<String> reader = cell -> Double.NaN;
    private boolean isCounter;
    private final Set<String> forecastCells = new LinkedHashSet<>();
    private long[] evenTimes = {};

    /** Takes the cell of a time that was forecast, in the first pass. */
    void surveyTime(String cell) {
        survey(cell);
        if (forecastCells.size() < MOST_KEPT) {
            forecastCells.add(cell);
        }
    }

    /** Takes a cell in the first pass. */
    void survey(String cell) {
        if (seen.size() < MOST_KEPT) {
            seen.add(cell);
        }
    }

    /** Settles the spelling, after the first pass. */
    void settle(@Nullable DateOrder stated, Consumer<String> notes) {
        List<String> dates = seen.stream().filter(DateText::isDate).toList();
        double[] numbers = seen.stream()
                .mapToDouble(TimeCells::number)
                .filter(Double::isFinite)
                .toArray();
        if (numbers.length > dates.size()) {
            settleNumbers(numbers, notes);
        } else {
            DateOrder order = stated != null ? stated : order(dates, notes);
            // Days keep their local clock, and hours stay even across summer time only in UTC.
            boolean areDays = dates.stream()
                    .map(cell -> DateText.parse(cell, order))
                    .allMatch(stamp -> stamp == null || stamp.seconds() % DateText.DAY == 0);
            reader = cell -> seconds(DateText.parse(cell, order), areDays);
        }
        seen.forEach(cell -> known.put(cell, reader.applyAsDouble(cell)));
        seen.clear();
        long[] times = forecastCells.stream()
                .mapToDouble(this::read)
                .filter(Double::isFinite)
                .mapToLong(time -> (long) time)
                .toArray();
        forecastCells.clear();
        if (times.length > 0 && !isCounter && ForecastAxis.areEven(times)) {
            evenTimes = times;
        }
    }

    /** Returns the dates that were forecast in the whole table, or none if they share no even axis. */
    long[] evenTimes() {
        return evenTimes;
    }

    boolean isCounter() {
        return isCounter;
    }

    /** Returns {@code NaN} for a cell that is not a time like the others. */
    double read(String cell) {
        Double time = known.get(cell);
        return time != null ? time : reader.applyAsDouble(cell);
    }

    private static double seconds(@Nullable Stamp stamp, boolean isLocal) {
        return stamp == null ? Double.NaN : (double) (stamp.seconds() - (isLocal ? 0 : stamp.offset()));
    }

    private static DateOrder order(List<String> dates, Consumer<String> notes) {
        long[] dayFirst = read(dates, DateOrder.DMY);
        long[] monthFirst = read(dates, DateOrder.MDY);
        if (dayFirst.length != monthFirst.length) {
            return dayFirst.length > monthFirst.length ? DateOrder.DMY : DateOrder.MDY;
        }
        String doubtful = dates.stream()
                .filter(cell -> seconds(DateText.parse(cell, DateOrder.DMY), true)
                        != seconds(DateText.parse(cell, DateOrder.MDY), true))
                .findFirst()
                .orElse("");
        if (doubtful.isEmpty()) {
            return DateOrder.DMY;
        }
        if (ForecastAxis.areEven(dayFirst) == ForecastAxis.areEven(monthFirst)) {
            throw new ResiduaException("dates such as " + Cells.quote(doubtful)
                    + " may have the day or the month first; give --date-order dmy or --date-order mdy");
        }
        boolean isDayFirst = ForecastAxis.areEven(dayFirst);
        notes.accept("dates were read with the " + (isDayFirst ? "day" : "month")
                + " first, since only that reading spaces them evenly");
        return isDayFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    private static long[] read(List<String> dates, DateOrder order) {
        return dates.stream()
                .map(cell -> DateText.parse(cell, order))
                .filter(Objects::nonNull)
                .mapToLong(Stamp::seconds)
                .toArray();
    }

    private void settleNumbers(double[] numbers, Consumer<String> notes) {
        if (all(numbers, x -> x >= 1500 && x <= 2300 && x % 1 == 0)) {
            reader = cell -> compact(cell + "0101");
        } else if (all(numbers, x -> x > 150_000 && x < 230_013 && x % 100 >= 1 && x % 100 <= 12)) {
            reader = cell -> compact(cell + "01");
        } else if (all(numbers, x -> x > 15e6 && !Double.isNaN(compact(Long.toString((long) x))))) {
            reader = TimeCells::compact;
        } else if (all(numbers, x -> x >= 10_000 && x <= 80_000)) {
            notes.accept("the times were read as spreadsheet dates");
            reader = cell -> Double.isNaN(number(cell))
                    ? Double.NaN
                    : 60 * Math.rint(seconds(NumericTimes.fromSerial(number(cell))) / 60);
        } else if (all(numbers, x -> x >= 1e8 && x < 1e13)) {
            notes.accept("the times were read as Unix times, in UTC");
            double perSecond = all(numbers, x -> x < 1e10) ? 1 : 1000;
            reader = cell -> Math.rint(number(cell) / perSecond);
        } else {
            isCounter = true;
            reader = cell -> number(cell) % 1 == 0 && Math.abs(number(cell)) < 1e15 ? number(cell) : Double.NaN;
        }
    }

    private static boolean all(double[] numbers, DoublePredicate test) {
        return Arrays.stream(numbers).allMatch(test);
    }

    private static double compact(String digits) {
        LocalDateTime time = CompactDate.parse(digits);
        return time == null ? Double.NaN : seconds(time);
    }

    private static double seconds(LocalDateTime time) {
        return (double) time.toEpochSecond(ZoneOffset.UTC);
    }

    private static double number(String cell) {
        return NumberText.parse(cell, DecimalMark.POINT);
    }
}
