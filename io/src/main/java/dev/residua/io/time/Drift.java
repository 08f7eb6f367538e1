package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.io.cells.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Times that a logger wrote a little before or after those of its grid.
 *
 * @param snapped the times of the grid
 * @param step in seconds
 * @param farthest the most that a time was moved, in seconds
 */
@SuppressWarnings("ArrayRecordComponent")
record Drift(long[] snapped, long step, long farthest) {
    /** The share of a step by which the distance between two rows may be off. */
    private static final double TOLERANCE = 0.2;
    /** The share of distances that may be off by more, as after a restart. */
    private static final double MOST_ODD = 0.1;
    /** Rows closer than this share of a step are extra ones, and not late or early. */
    private static final double CLOSEST = 0.6;
    /** A clock that runs slow keeps its place until it is this share of a step away, so that it skips only once. */
    private static final double FARTHEST = 0.75;

    /** Times that lose more seconds than this at each step, and so leave the grid, never had it. */
    private static final int SLOWEST = 5;

    private static final int FEWEST_ROWS = 4;
    private static final int MINUTE = 60;
    private static final int HOUR = 3600;

    /** The grid of a round step that rising times keep close to, or null if they are exact or have none. */
    static @Nullable Drift find(long[] seconds) {
        if (seconds.length < FEWEST_ROWS || Clock.isUnbroken(seconds)) {
            return null;
        }
        long usual = Clock.usualStep(seconds);
        long step = roundSteps()
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(Math.log((double) each / usual))))
                .orElseThrow();
        boolean isNear = Math.abs(step - usual) <= TOLERANCE * step;
        boolean isInexact = Clock.commonStep(seconds) <= TOLERANCE * step;
        return isNear && isInexact ? snap(seconds, step, phase(seconds, step)) : null;
    }

    /**
     * Dates that were local midnights, written in UTC, fall on the eve in summer where winter time is UTC. Returns
     * null unless there are such eves and true midnights, and nothing else.
     */
    static @Nullable Drift ofMidnights(long[] seconds) {
        long[] snapped = Clock.map(seconds, time -> (time + HOUR) % DAY == 0 ? time + HOUR : time);
        boolean areMidnights = Arrays.stream(snapped).allMatch(time -> time % DAY == 0);
        return areMidnights && Clock.commonStep(seconds) % DAY != 0 && Clock.shortestStep(snapped) > 0
                ? new Drift(snapped, DAY, HOUR)
                : null;
    }

    private static LongStream roundSteps() {
        LongStream seconds = LongStream.of(5, 10, 15, 20, 30);
        LongStream minutes = LongStream.of(1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30).map(count -> count * MINUTE);
        LongStream hours = LongStream.of(1, 2, 3, 4, 6, 8, 12, 24).map(count -> count * HOUR);
        return LongStream.concat(seconds, LongStream.concat(minutes, hours));
    }

    /** As {@link #find}, for a step that is known. */
    static @Nullable Drift withStep(long[] seconds, long step) {
        if (Clock.commonStep(seconds) % step == 0) {
            return null;
        }
        long origin = phase(seconds, step);
        Drift all = snap(seconds, step, origin);
        return all != null ? all : snapMost(seconds, step, origin);
    }

    /** Where extra readings lie between the regular ones, moves only those that are near the grid. */
    private static @Nullable Drift snapMost(long[] seconds, long step, long origin) {
        LongPredicate isNear = time -> offBy(time - origin, step) <= TOLERANCE / 2 * step;
        long[] moves = Arrays.stream(seconds)
                .filter(isNear)
                .map(time -> offBy(time - origin, step))
                .toArray();
        long farthest = Arrays.stream(moves).max().orElse(0);
        if (moves.length < Math.max(FEWEST_ROWS, (1 - 2 * MOST_ODD) * seconds.length) || farthest == 0) {
            return null;
        }
        return new Drift(
                Clock.map(seconds, time -> isNear.test(time) ? nearest(time, step, origin) : time), step, farthest);
    }

    private static long nearest(long time, long step, long origin) {
        return origin + Math.round((double) (time - origin) / step) * step;
    }

    /** As {@link #find}, for a grid that is known by its step and one of its times. */
    static @Nullable Drift around(long[] seconds, long step, long origin) {
        return offBy(seconds[0] - origin, step) <= TOLERANCE * step ? snap(seconds, step, origin) : null;
    }

    /** Where in the step the times gather: on the round time if they are near it, else on a whole minute or second. */
    private static long phase(long[] seconds, long step) {
        double[] angles = Arrays.stream(seconds)
                .mapToDouble(time -> 2 * Math.PI * Math.floorMod(time, step) / step)
                .toArray();
        double angle = Math.atan2(
                Arrays.stream(angles).map(Math::sin).sum(),
                Arrays.stream(angles).map(Math::cos).sum());
        double phase = angle / (2 * Math.PI) * step;
        if (Math.abs(phase) <= TOLERANCE / 2 * step) {
            return 0;
        }
        return step >= 5 * MINUTE ? Math.round(phase / MINUTE) * MINUTE : Math.round(phase);
    }

    private static long offBy(long distance, long step) {
        return Math.abs(distance - nearest(distance, step, 0));
    }

    private static @Nullable Drift snap(long[] seconds, long step, long origin) {
        long odd = IntStream.range(1, seconds.length)
                .filter(i -> offBy(seconds[i] - seconds[i - 1], step) > TOLERANCE * step)
                .count();
        if (odd > MOST_ODD * seconds.length || Clock.shortestStep(seconds) < CLOSEST * step) {
            return null;
        }
        long[] snapped = new long[seconds.length];
        long farthest = 0;
        for (int i = 0; i < seconds.length; i++) {
            long nearest = nearest(seconds[i], step, origin);
            long counted =
                    i == 0 ? nearest : nearest(snapped[i - 1] + seconds[i] - seconds[i - 1], step, snapped[i - 1]);
            boolean isOnTime = Math.abs(nearest - seconds[i]) <= TOLERANCE * step;
            snapped[i] = isOnTime || Math.abs(counted - seconds[i]) > FARTHEST * step ? nearest : counted;
            if (i > 0 && snapped[i] <= snapped[i - 1]) {
                return null;
            }
            farthest = Math.max(farthest, Math.abs(snapped[i] - seconds[i]));
        }
        boolean hasOtherStep = farthest > TOLERANCE * step
                && seconds.length > 1
                && Math.abs(Clock.usualStep(seconds) - step) > SLOWEST;
        return farthest == 0 || hasOtherStep ? null : new Drift(snapped, step, farthest);
    }

    String note() {
        return "the times drift and are not exactly " + length(step) + " apart, so they were rounded to even steps;"
                + " none moved"
                + " by more than "
                + length(farthest);
    }

    private static String length(long seconds) {
        if (seconds % HOUR == 0) {
            return Words.count(seconds / HOUR, "hour");
        }
        return seconds % MINUTE == 0 ? Words.count(seconds / MINUTE, "minute") : Words.count(seconds, "second");
    }
}
