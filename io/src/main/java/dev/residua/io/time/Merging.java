package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Lets rows share a place on the axis: those with one time, or those within one period of a coarser frequency. */
final class Merging {
    private Merging() {}

    /** Lays out the distinct times with {@code laying}, and gives each row the place of its time. */
    static Axis axis(Times times, Function<Times, Axis> laying) {
        Frequency frequency = times.frequency;
        int[] order = times.order();
        int[] rowOfTime = new int[order.length];
        int[] timeOfRow = new int[order.length];
        Times floored = frequency == null ? times : times.map(seconds -> period(seconds, frequency, 0));
        int count = 0;
        for (int row : order) {
            if (count == 0 || floored.values[row] != floored.values[rowOfTime[count - 1]]) {
                rowOfTime[count++] = row;
            }
            timeOfRow[row] = count - 1;
        }
        Axis axis = laying.apply(floored.only(Arrays.copyOf(rowOfTime, count))).shared(timeOfRow, order);
        if (frequency != null && axis.timeline != null) {
            Frequency found = axis.timeline.frequency();
            if (frequency.isShorterThan(found) || (frequency == Frequency.BUSINESS_DAILY && found == Frequency.DAILY)) {
                throw new ResiduaException(
                        "--frequency " + name(frequency) + " is finer than the times, which are " + name(found));
            }
            axis.isCovered = observed -> coverage(times, order, frequency, observed);
        }
        return axis;
    }

    private static String name(Frequency frequency) {
        return frequency.name().toLowerCase(Locale.ROOT);
    }

    /** The start of the period that holds a time, or of one after it. */
    private static double period(double seconds, Frequency frequency, int later) {
        LocalDateTime time = LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC);
        LocalDateTime start = switch (frequency) {
            case WEEKLY -> time.with(DayOfWeek.MONDAY);
            case HOURLY -> time.truncatedTo(ChronoUnit.HOURS);
            case MINUTELY -> time.truncatedTo(ChronoUnit.MINUTES);
            default -> time;
        };
        return (double) Timeline.of(frequency, start).dateTime(later).toEpochSecond(ZoneOffset.UTC);
    }

    /** An end is not covered if the rows stop further from it than any two of them are apart. */
    private static Axis.Coverage coverage(Times times, int[] order, Frequency frequency, IntPredicate observed) {
        double[] seconds = Arrays.stream(order)
                .filter(observed)
                .mapToDouble(row -> times.values[row])
                .toArray();
        double widest = 0;
        double narrowest = Double.POSITIVE_INFINITY;
        for (int i = 1; i < seconds.length; i++) {
            double step = seconds[i] - seconds[i - 1];
            widest = Math.max(widest, step);
            narrowest = step > 0 ? Math.min(narrowest, step) : narrowest;
        }
        if (widest == 0) {
            return new Axis.Coverage(true, true);
        }
        // Months differ in length, so monthly dates are moved to the first, and given a few days' slack.
        boolean isMonthly = narrowest >= 25 * DAY;
        double slack = isMonthly ? 4 * DAY : 0;
        double first = isMonthly ? period(seconds[0], Frequency.MONTHLY, 0) : seconds[0];
        double last = seconds[seconds.length - 1];
        last = isMonthly ? period(last, Frequency.MONTHLY, 0) : last;
        return new Axis.Coverage(
                first - period(first, frequency, 0) < widest - slack,
                period(last, frequency, 1) - last <= widest + slack);
    }
}
