package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Gives rows their place on the axis by time, or by the period of a stated frequency, which several may share. */
final class Merging {
    private Merging() {}

    /** Lays out the distinct times with {@code laying}, and gives each row the place of its time. */
    static Axis axis(Times given, Function<Times, Axis> laying) {
        Step step = given.rules.step();
        int[] order = given.order();
        // A reading that is due at 10:05 and comes at 10:04:58 belongs to the period that is about to begin.
        Drift drift =
                step != null && step.hasTimesOfDay() ? Drift.withStep(given.seconds(order), step.seconds()) : null;
        Times times = drift == null ? given : given.with(order, drift.snapped());
        Times floored = step == null ? times : times.map(seconds -> (double) step.start((long) seconds, 0));
        int[] rowOfTime = new int[order.length];
        int[] timeOfRow = new int[order.length];
        int count = 0;
        for (int row : order) {
            if (count == 0 || floored.values[row] != floored.values[rowOfTime[count - 1]]) {
                rowOfTime[count++] = row;
            } else if (!times.rules.merges()) {
                throw unmerged(times, rowOfTime[count - 1], row);
            } else if (times.blank.get(rowOfTime[count - 1])) {
                rowOfTime[count - 1] = row;
            }
            timeOfRow[row] = count - 1;
        }
        Axis axis = laying.apply(floored.only(Arrays.copyOf(rowOfTime, count))).shared(timeOfRow, order);
        if (step != null && axis.timeline != null) {
            Frequency found = axis.timeline.frequency();
            if (step.isShorterThanOne(found)) {
                throw new ResiduaException("--frequency " + step + " is finer than the times, which are "
                        + found.name().toLowerCase(Locale.ROOT));
            }
            axis.isCovered = observed -> coverage(times, order, step, observed);
        }
        return drift == null ? axis : axis.noting(drift.note());
    }

    private static RuntimeException unmerged(Times times, int row, int other) {
        if (times.values[row] == times.values[other]) {
            return times.repeated(row, other, Clock.text((long) times.values[row]));
        }
        return new ResiduaException("lines " + times.line(row) + " and " + times.line(other)
                + " fall in one period, so --frequency " + times.rules.step() + " needs --aggregate sum, mean or last");
    }

    /** An end is not covered if the rows stop further from it than any two of them are apart. */
    private static Axis.Coverage coverage(Times times, int[] order, Step step, IntPredicate observed) {
        long[] seconds = times.seconds(Arrays.stream(order).filter(observed).toArray());
        long widest = 0;
        long narrowest = Long.MAX_VALUE;
        for (int i = 1; i < seconds.length; i++) {
            long distance = seconds[i] - seconds[i - 1];
            widest = Math.max(widest, distance);
            narrowest = distance > 0 ? Math.min(narrowest, distance) : narrowest;
        }
        if (widest == 0) {
            return new Axis.Coverage(true, true);
        }
        // Months differ in length, so monthly dates are moved to the first, and given a few days' slack.
        boolean isMonthly = narrowest >= 25 * DAY && step.months() > 0;
        long slack = isMonthly ? 4 * DAY : 0;
        Step exact = isMonthly ? Step.ofMonths(1) : Step.ofSeconds(1);
        long first = exact.start(seconds[0], 0);
        long last = exact.start(seconds[seconds.length - 1], 0);
        return new Axis.Coverage(
                first - step.start(first, 0) < widest - slack, step.start(last, 1) - last <= widest + slack);
    }
}
