package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;

/** Settles what dates and timestamps mean: which of day and month comes first, and on which clock they are read. */
public final class DatedTimes {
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
        if (!times.hasOffsets) {
            SummerTime change = times.rules.merges() ? null : SummerTime.in(times);
            return change == null ? laid(times) : change.axis(DatedTimes::laid);
        }
        Timeline calendar = times.rules.calendar();
        if (calendar != null && calendar.openingHours().isPresent()) {
            return laid(times.withoutOffsets());
        }
        Times even = onOneClock(times);
        return !Arrays.equals(even.values, times.values) && keepsOpeningHours(times)
                ? laid(times.withoutOffsets())
                : laid(even);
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
        return axis.noting("dates were read with the " + first + " first, which alone spaces them evenly");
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
