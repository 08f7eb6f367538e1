package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Settles what dates and timestamps mean: which of day and month comes first, and on which clock they are read. */
public final class DatedTimes {
    private static final int HOUR = 3600;
    private static final int NOON = 12;

    private DatedTimes() {}

    public static Axis axis(Times times) {
        return times.doubtfulDate.isEmpty() ? inOneOrder(times) : inEitherOrder(times);
    }

    private static Axis inOneOrder(Times times) {
        Step step = times.rules.step();
        if (step != null && !step.hasTimesOfDay()) {
            // A day, and anything longer, is one on the local clock.
            return laid(times);
        }
        requireWholeClock(times);
        if (!times.hasOffsets) {
            SummerTime change = times.rules.merges() ? null : SummerTime.in(times);
            return change == null ? laid(times) : change.axis(DatedTimes::laid);
        }
        Timeline calendar = times.rules.calendar();
        if (calendar != null && calendar.openingHours().isPresent()) {
            return laid(times.withoutOffsets());
        }
        Times even = onOneClock(times);
        // A model that has an offset counts every hour, and would take local times for those of its own clock.
        boolean mayBeLocal = calendar == null || calendar.offset().isEmpty();
        return mayBeLocal && !Arrays.equals(even.values, times.values) && keepsOpeningHours(times)
                ? laid(times.withoutOffsets())
                : laid(even);
    }

    /** Without AM and PM, sorting would put each afternoon before its morning. */
    private static void requireWholeClock(Times times) {
        if (Arrays.stream(times.values)
                .mapToLong(time -> Math.floorMod((long) time, DAY) / HOUR)
                .anyMatch(hour -> hour < 1 || hour > NOON)) {
            return;
        }
        long[] hours = Arrays.stream(times.values)
                .mapToLong(time -> Math.floorDiv((long) time, HOUR))
                .toArray();
        // Of the hours from 1 to 12, only the first and the last of one day are so far apart.
        int[] noons = IntStream.range(1, hours.length)
                .filter(row -> Math.abs(hours[row] - hours[row - 1]) == NOON - 1)
                .toArray();
        long days = Arrays.stream(hours)
                .map(hour -> Math.floorDiv(hour, 24))
                .distinct()
                .count();
        if (2L * noons.length > days && hours.length > 2 * days) {
            throw new ResiduaException("the times seem to be on a 12-hour clock without AM and PM: see lines "
                    + times.line(noons[0] - 1) + " and " + times.line(noons[0])
                    + "; write the afternoon's hours as 13 to 23, or give --time none to take the rows in order");
        }
    }

    private static Axis laid(Times times) {
        return times.rules.merges() || times.rules.step() != null
                ? Merging.axis(times, Spacing::axis)
                : Spacing.axis(times);
    }

    /** A shop opens by the local clock, in summer and in winter. */
    private static boolean keepsOpeningHours(Times times) {
        try {
            Timeline local = laid(times.withoutOffsets()).timeline;
            return local != null && local.openingHours().isPresent();
        } catch (TimeFault | ResiduaException uneven) {
            return false;
        }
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
        return axis.noting("dates were read with the " + first + " first, since only that reading spaces them evenly");
    }

    private static double swapDayAndMonth(double seconds) {
        LocalDateTime time = Clock.dateTime((long) seconds);
        if (time.getDayOfMonth() > 12) {
            return seconds;
        }
        LocalDate swapped = LocalDate.of(time.getYear(), time.getDayOfMonth(), time.getMonthValue());
        return (double) Clock.seconds(swapped.atTime(time.toLocalTime()));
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
}
