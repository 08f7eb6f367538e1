package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import com.google.common.math.LongMath;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/** Infers the frequency of dates and timestamps. */
public final class DatedTimes {
    private static final int WEEK = 7;
    private static final int WORKING_DAYS = 5;
    private static final int FEWEST_WORKING_DAYS = 4;
    /** A day of the week must be absent this often before it counts as a day of rest. */
    private static final int FEWEST_WEEKS = 4;
    /** The fewest days between monthly dates: dates moved to business days can be closer than 28. */
    private static final int SHORTEST_MONTH = 25;
    /** Day 0, the first of January 1970, was a Thursday. */
    private static final int DAYS_FROM_MONDAY = 3;

    private final Times times;
    private final int[] order;
    private final long[] seconds;

    private DatedTimes(Times times) {
        this.times = times;
        order = times.order();
        seconds = new long[order.length];
        Arrays.setAll(seconds, i -> (long) times.values[order[i]]);
    }

    public static Axis axis(Times times) {
        return times.doubtfulDate.isEmpty() ? inOneOrder(times) : inEitherOrder(times);
    }

    private static Axis inOneOrder(Times times) {
        if (!times.merges) {
            return new DatedTimes(onOneClock(times)).axis();
        }
        // A day, and anything longer, is one on the local clock.
        boolean isLocal = times.frequency != null && !times.frequency.isShorterThan(Frequency.DAILY);
        return Merging.axis(isLocal ? times : onOneClock(times), distinct -> new DatedTimes(distinct).axis());
    }

    /** 01/02/1949, 01/03/1949, ... are evenly spaced in only one of the two readings, if there are enough of them. */
    private static Axis inEitherOrder(Times dayFirst) {
        Times monthFirst = dayFirst.map(DatedTimes::swapDayAndMonth);
        if (Arrays.equals(dayFirst.values, monthFirst.values)) {
            return inOneOrder(dayFirst);
        }
        Axis asMonthFirst;
        try {
            asMonthFirst = inOneOrder(monthFirst);
        } catch (TimeFault | ResiduaException uneven) {
            try {
                return noted(inOneOrder(dayFirst), "day");
            } catch (TimeFault unevenToo) {
                throw new TimeFault(
                        unevenToo.getMessage() + " (read day first; see --date-order)", unevenToo.repeatedLine);
            }
        }
        try {
            inOneOrder(dayFirst);
        } catch (TimeFault | ResiduaException uneven) {
            return noted(asMonthFirst, "month");
        }
        throw new ResiduaException("dates such as " + Cells.quote(dayFirst.doubtfulDate)
                + " may have the day or the month first; give --date-order dmy or --date-order mdy");
    }

    private static Axis noted(Axis axis, String first) {
        axis.notes.add("dates were read with the " + first + " first, which alone spaces them evenly");
        return axis;
    }

    private static double swapDayAndMonth(double seconds) {
        LocalDateTime time = dateTime((long) seconds);
        if (time.getDayOfMonth() > 12) {
            return seconds;
        }
        LocalDate swapped = LocalDate.of(time.getYear(), time.getDayOfMonth(), time.getMonthValue());
        return (double) swapped.atTime(time.toLocalTime()).toEpochSecond(ZoneOffset.UTC);
    }

    /** Puts times on the latest UTC offset, so that hours stay even across summer time. Daily times keep their local clock. */
    private static Times onOneClock(Times times) {
        boolean sameTimeOfDay = true;
        int newest = 0;
        for (int row = 0; row < times.values.length; row++) {
            sameTimeOfDay &= (times.values[row] - times.values[0]) % DAY == 0;
            newest = times.values[row] - times.offsets[row] > times.values[newest] - times.offsets[newest]
                    ? row
                    : newest;
        }
        return sameTimeOfDay ? times : times.atOffset(times.offsets[newest]);
    }

    private static LocalDateTime dateTime(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }

    private Axis axis() {
        for (int i = 1; i < seconds.length; i++) {
            if (seconds[i] == seconds[i - 1]) {
                throw times.repeated(
                        order[i - 1], order[i], dateTime(seconds[i]).toString().replace("T00:00", ""));
            }
        }
        if (seconds.length == 1) {
            Axis axis = new Axis(times, order, new long[1], null);
            axis.onlyDay = seconds[0] % DAY == 0 ? Timeline.of(Frequency.DAILY, dateTime(seconds[0])) : null;
            return axis;
        }
        long[] days = map(seconds, second -> Math.floorDiv(second, DAY));
        long shortest = shortestStep(days);
        if (shortest == 0) {
            return withinDays();
        }
        long[] months = map(days, day -> monthNumber(LocalDate.ofEpochDay(day)));
        long step = commonStep(days);
        if (shortest >= SHORTEST_MONTH && shortestStep(months) > 0 && (step != 4 * WEEK || days.length == 2)) {
            return byMonth(months);
        }
        return step % WEEK == 0 ? regular(Frequency.WEEKLY, days, step, step / WEEK) : byDay(days, step);
    }

    private static long monthNumber(LocalDate date) {
        return date.getYear() * 12L + date.getMonthValue() - 1;
    }

    private Axis withinDays() {
        long step = commonStep(seconds);
        if (step % 3600 == 0) {
            return regular(Frequency.HOURLY, seconds, step, step / 3600);
        }
        return step % 60 == 0
                ? regular(Frequency.MINUTELY, seconds, step, step / 60)
                : regular(Frequency.SECONDLY, seconds, step, step);
    }

    private Axis byMonth(long[] months) {
        long step = commonStep(months);
        int monthsPerUnit = step % 12 == 0 ? 12 : step == 3 ? 3 : 1;
        Frequency frequency =
                monthsPerUnit == 12 ? Frequency.YEARLY : step == 3 ? Frequency.QUARTERLY : Frequency.MONTHLY;
        return regular(frequency, months, step, step / monthsPerUnit);
    }

    private Axis byDay(long[] days, long step) {
        long[] weeks = map(days, day -> Math.floorDiv(day + DAYS_FROM_MONDAY, WEEK));
        if (step == 1 && shortestStep(weeks) > 0 && days.length > 2) {
            Axis axis = regular(Frequency.WEEKLY, weeks, 1, 1);
            axis.notes.add("the dates fall on varying weekdays, one in each week; they were taken as weekly");
            return axis;
        }
        boolean onWeekdays = Arrays.stream(days).allMatch(day -> weekday(day) < WORKING_DAYS);
        if (step == 1 && onWeekdays && weeks[weeks.length - 1] > weeks[0]) {
            long[] workingDays =
                    map(days, day -> Math.floorDiv(day + DAYS_FROM_MONDAY, WEEK) * WORKING_DAYS + weekday(day));
            return regular(Frequency.BUSINESS_DAILY, workingDays, 1, 1);
        }
        Set<DayOfWeek> open = EnumSet.noneOf(DayOfWeek.class);
        Arrays.stream(days).forEach(day -> open.add(DayOfWeek.of(weekday(day) + 1)));
        boolean restsOnOtherDays = step == 1
                && open.size() >= FEWEST_WORKING_DAYS
                && open.size() < WEEK
                && weeks[weeks.length - 1] - weeks[0] >= FEWEST_WEEKS;
        return restsOnOtherDays ? byWorkingDay(days, open) : regular(Frequency.DAILY, days, step, step);
    }

    private Axis byWorkingDay(long[] days, Set<DayOfWeek> open) {
        long[] counted = map(
                days,
                day -> Math.floorDiv(day + DAYS_FROM_MONDAY, WEEK) * open.size()
                        + open.stream()
                                .filter(other -> other.ordinal() < weekday(day))
                                .count());
        Timeline timeline = Timeline.businessDays(LocalDate.ofEpochDay(days[0]), open);
        return new Axis(times, order, map(counted, tick -> tick - counted[0]), timeline);
    }

    private static int weekday(long day) {
        return Math.floorMod(day + DAYS_FROM_MONDAY, WEEK);
    }

    private Axis regular(Frequency frequency, long[] ticks, long ticksPerStep, long unitsPerStep) {
        if (unitsPerStep > Integer.MAX_VALUE) {
            throw Axis.unevenlySpaced(times, order[0], order[1]);
        }
        Timeline timeline = Timeline.of(frequency, dateTime(seconds[0])).withStep((int) unitsPerStep);
        if (times.hasOffsets && frequency.isShorterThan(Frequency.DAILY)) {
            timeline = timeline.withOffset(ZoneOffset.ofTotalSeconds(times.offsets[order[0]]));
        }
        return new Axis(times, order, map(ticks, tick -> (tick - ticks[0]) / ticksPerStep), timeline);
    }

    private static long[] map(long[] values, LongUnaryOperator change) {
        long[] changed = new long[values.length];
        Arrays.setAll(changed, i -> change.applyAsLong(values[i]));
        return changed;
    }

    private static long shortestStep(long[] ticks) {
        long shortest = Long.MAX_VALUE;
        for (int i = 1; i < ticks.length; i++) {
            shortest = Math.min(shortest, ticks[i] - ticks[i - 1]);
        }
        return shortest;
    }

    private static long commonStep(long[] ticks) {
        long step = 0;
        for (int i = 1; i < ticks.length; i++) {
            step = LongMath.gcd(step, ticks[i] - ticks[i - 1]);
        }
        return step;
    }
}
