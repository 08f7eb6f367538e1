package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.CompactDate;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Words;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Times written as numbers: a counter, years, 194901, 1949.083, spreadsheet and Unix dates, or a year and a period. */
public final class NumericTimes {
    /** A year and its period are packed into one number: {@code year * PERIODS_PER_YEAR + period}. */
    public static final int PERIODS_PER_YEAR = 1000;

    private static final int SERIAL_OF_1970 = 25_569;
    private static final int LAST_SERIAL = 80_000;
    /** How far, as a share of a step, rounding may have moved a time such as 1949.08. */
    private static final double ROUNDING = 0.07;

    private final Times times;
    private final String columnName;
    private final @Nullable Integer period;

    public NumericTimes(Times times) {
        this.times = times;
        columnName = times.rules.title();
        period = times.rules.period();
    }

    public static LocalDateTime fromSerial(double serial) {
        return LocalDateTime.ofEpochSecond(Math.round((serial - SERIAL_OF_1970) * DAY), 0, ZoneOffset.UTC);
    }

    public Axis axis() {
        boolean namedYear = TimeNames.isYear(columnName);
        boolean namedDate = TimeNames.isDate(columnName);
        boolean namedIndex = TimeNames.isIndex(columnName);
        boolean whole = all(time -> time % 1 == 0);
        if (namedYear ? between(1, 9999) : between(1500, 2300) && !(namedIndex && whole)) {
            return whole ? dated(year -> LocalDate.of((int) year, 1, 1)) : fractionsOfYears();
        }
        if (whole && between(100_001, 299_912) && all(time -> time % 100 >= 1 && time % 100 <= 12)) {
            return with(NumericTimes::unpacked).yearsAndPeriods();
        }
        if (whole
                && !namedIndex
                && between(190_001, 229_953)
                && all(time -> time % 100 >= 1 && time % 100 <= Weeks.MOST)) {
            return new Weeks(times.map(NumericTimes::unpacked))
                    .axis(false)
                    .noting("times such as " + text(0) + " were read as a year and a week");
        }
        if (whole && between(1e9, 1e14) && all(time -> CompactDate.parse(Long.toString((long) time)) != null)) {
            return DatedTimes.axis(times.map(
                    time -> (double) Objects.requireNonNull(CompactDate.parse(Long.toString((long) time)))
                            .toEpochSecond(ZoneOffset.UTC)));
        }
        if (whole && between(10_000_101, 29_991_231) && !namedIndex) {
            return dated(time -> LocalDate.of((int) time / 10_000, (int) time / 100 % 100, (int) time % 100));
        }
        if (!namedIndex && between(namedDate ? 3000 : 10_000, LAST_SERIAL)) {
            // Rounded to the minute, since serial numbers saved as text have too few decimals to give the seconds.
            Axis axis = DatedTimes.axis(times.map(serial -> Math.rint((serial - SERIAL_OF_1970) * DAY / 60) * 60));
            axis.notes.add("times such as " + text(0) + " were read as spreadsheet dates");
            return axis;
        }
        if (whole && (between(1e8, 1e10) || (between(1e11, 1e13) && areSecondsApart()))) {
            Axis axis = DatedTimes.axis(times.map(time -> time < 1e11 ? time : Math.rint(time / 1000)));
            axis.notes.add("times such as " + text(0) + " were read as Unix times, in UTC");
            return axis;
        }
        return undated();
    }

    /** Whether milliseconds are whole seconds, or so far apart that the rest is only drift. */
    private boolean areSecondsApart() {
        return all(time -> time % 1000 == 0) || Clock.shortestStep(times.seconds(times.order())) > 3000;
    }

    private static double unpacked(double yearAndTwoDigits) {
        return Math.floor(yearAndTwoDigits / 100) * PERIODS_PER_YEAR + yearAndTwoDigits % 100;
    }

    private Axis fractionsOfYears() {
        if (all(time -> isNearWhole(time * 12, ROUNDING))) {
            return dated(time -> LocalDate.of(0, 1, 1).plusMonths(Math.round(time * 12)));
        }
        for (int scale : new int[] {10, 100}) {
            // 1949.4 for a quarter and 1949.12 for a month, as X-13 and gretl write them.
            int most = scale == 10 ? 4 : 12;
            if (all(time -> isNearWhole(time * scale, 1e-6) && time % 1 > 0 && Math.rint(time % 1 * scale) <= most)) {
                return with(time -> Math.floor(time) * PERIODS_PER_YEAR + Math.rint(time % 1 * scale))
                        .yearsAndPeriods();
            }
        }
        Axis axis = undated();
        double span = Arrays.stream(times.values).max().orElse(0)
                - Arrays.stream(times.values).min().orElse(0);
        axis.undatedPeriod = span > 0 ? (int) Math.max(1, Math.round((axis.length() - 1) / span)) : 1;
        return axis;
    }

    public Axis yearsAndPeriods() {
        int highest = (int) Arrays.stream(times.values)
                .map(time -> time % PERIODS_PER_YEAR)
                .max()
                .orElse(1);
        int perYear = periodsPerYear(highest);
        if (perYear == Weeks.MOST
                || (highest < Weeks.MOST && !namesOtherPeriod() && Weeks.stated(times.rules) != null)) {
            return new Weeks(times).axis(false);
        }
        if (12 % perYear == 0) {
            return dated(time -> LocalDate.of(year(time), (periodOf(time) - 1) * (12 / perYear) + 1, 1));
        }
        if (perYear >= 365) {
            return dated(time -> LocalDate.ofYearDay(year(time), periodOf(time)));
        }
        Axis axis = with(time -> year(time) * perYear + periodOf(time)).undated();
        axis.undatedPeriod = perYear;
        return axis;
    }

    private boolean namesOtherPeriod() {
        return TimeNames.isDay(columnName) || namesMonthOrQuarter();
    }

    private boolean namesMonthOrQuarter() {
        return TimeNames.isMonth(columnName) || columnName.startsWith("mon") || columnName.startsWith("q");
    }

    private int periodsPerYear(int highest) {
        if (TimeNames.isDay(columnName)) {
            return 366;
        }
        if (namesMonthOrQuarter()) {
            return columnName.startsWith("q") ? 4 : 12;
        }
        return period != null && period >= highest && 12 % period == 0 ? period : highest;
    }

    private static int year(double time) {
        return (int) time / PERIODS_PER_YEAR;
    }

    private static int periodOf(double time) {
        return (int) time % PERIODS_PER_YEAR;
    }

    private Axis dated(DoubleFunction<LocalDate> reading) {
        double[] seconds = new double[times.values.length];
        for (int row = 0; row < seconds.length; row++) {
            try {
                seconds[row] = (double) reading.apply(times.values[row]).toEpochDay() * DAY;
            } catch (DateTimeException e) {
                throw new ResiduaException("line " + times.line(row) + " has an impossible date");
            }
        }
        return DatedTimes.axis(times.with(seconds));
    }

    public Axis undated() {
        if (times.rules.step() != null) {
            throw new ResiduaException("--frequency needs dates, and the times are plain numbers");
        }
        return times.rules.merges() ? Merging.axis(times, distinct -> new NumericTimes(distinct).counted()) : counted();
    }

    private Axis counted() {
        int[] order = times.order();
        double[] distances = new double[order.length - 1];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = times.values[order[i + 1]] - times.values[order[i]];
            if (distances[i] == 0) {
                throw times.repeated(order[i], order[i + 1], text(order[i]));
            }
        }
        double[] sorted = distances.clone();
        Arrays.sort(sorted);
        // Rows that will be filled around may skip most numbers, so their usual distance is not the step.
        boolean countsByOne = times.rules.fills() && all(time -> time % 1 == 0);
        long wholeStep = Clock.commonStep(times.seconds(order));
        long[] steps = new long[order.length];
        for (int i = 0; i < distances.length; i++) {
            double count = distances[i] / (countsByOne ? wholeStep : sorted[(sorted.length - 1) / 2]);
            if (!isNearWhole(count, 2 * ROUNDING) || count < 0.5 || count > Limits.OBSERVATIONS) {
                throw Axis.unevenlySpaced(times, order[i], order[i + 1]);
            }
            steps[i + 1] = steps[i] + Math.round(count);
        }
        return new Axis(times, order, steps, null, times.rules.fills());
    }

    private NumericTimes with(DoubleUnaryOperator change) {
        return new NumericTimes(times.map(change));
    }

    private String text(int row) {
        return Words.number(times.values[row]);
    }

    private static boolean isNearWhole(double value, double tolerance) {
        return Math.abs(value - Math.rint(value)) <= tolerance;
    }

    private boolean between(double low, double high) {
        return all(time -> time >= low && time <= high);
    }

    private boolean all(DoublePredicate test) {
        return Arrays.stream(times.values).allMatch(test);
    }
}
