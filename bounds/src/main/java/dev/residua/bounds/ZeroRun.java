package dev.residua.bounds;

import dev.residua.core.series.TimeSeries;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Zeros at one end of a series that are too many for chance.
 *
 * @param edge the index of the zero next to the live values
 * @param zeros how many there are
 * @param live how many values lie on the other side
 * @param liveZeros how many of those are 0 too
 */
record ZeroRun(boolean isLeading, int edge, int zeros, int live, int liveZeros, double pValue) {
    private static final int FEWEST_ZEROS = 3;
    /** A shop that is shut for the holidays has not stopped. */
    private static final Duration SHORTEST_STOP = Duration.ofDays(21);

    private static final int FEWEST_NEIGHBOURS = 12;
    private static final double BESIDE_LARGE_VALUES = 0.02;
    private static final double BESIDE_OTHER_ZEROS = 1e-6;

    /** Returns the run before a launch or else the one after an end, if there is either. */
    static Optional<ZeroRun> in(TimeSeries series) {
        if (!hasZeros(series)) {
            return Optional.empty();
        }
        int[] seen = IntStream.range(0, series.length())
                .filter(t -> !Double.isNaN(series.value(t)))
                .toArray();
        if (Arrays.stream(seen).anyMatch(t -> series.value(t) < 0)) {
            return Optional.empty();
        }
        int[] backward = IntStream.range(0, seen.length)
                .map(i -> seen[seen.length - 1 - i])
                .toArray();
        return from(series, seen, true).or(() -> from(series, backward, false));
    }

    /** Most series have none, and several checks ask about every model that is tried. */
    static boolean hasZeros(TimeSeries series) {
        for (int t = 0; t < series.length(); t++) {
            if (series.value(t) == 0) {
                return true;
            }
        }
        return false;
    }

    /** Takes the indices of the values, from the end in question inward. */
    private static Optional<ZeroRun> from(TimeSeries series, int[] order, boolean isLeading) {
        int zeros =
                (int) Arrays.stream(order).takeWhile(t -> series.value(t) == 0).count();
        if (zeros < FEWEST_ZEROS || zeros == order.length || (!isLeading && isBrief(series, order[zeros], order[0]))) {
            return Optional.empty();
        }
        int end = order.length;
        while (series.value(order[end - 1]) == 0) {
            end--;
        }
        // Zeros at the far end may be a run of their own, unless the few values between are just a rare sale.
        end = end - zeros < FEWEST_NEIGHBOURS ? order.length : end;
        double[] live =
                Arrays.stream(order, zeros, end).mapToDouble(series::value).toArray();
        int liveZeros = zerosAmong(live, live.length);
        // A demand that dwindles has more and more zeros, so the run must also stand out from its own neighbours.
        int near = liveZeros == 0 ? live.length : Math.min(live.length, Math.max(FEWEST_NEIGHBOURS, zeros));
        double logChance = Math.max(logChance(live, live.length, zeros), logChance(live, near, zeros));
        double pValue = Math.exp(logChance);
        return pValue <= needed(live, liveZeros) && zeros > 2 * longestRun(live)
                ? Optional.of(new ZeroRun(isLeading, order[zeros - 1], zeros, live.length, liveZeros, pValue))
                : Optional.empty();
    }

    /** Large values are never 0 by chance. The zeros of a thin demand come in runs far more often than in random order. */
    private static double needed(double[] live, int liveZeros) {
        if (liveZeros == 0 && !LowCounts.areLow(live)) {
            return BESIDE_LARGE_VALUES;
        }
        return liveZeros == 0 || !LowCounts.areLow(live) ? Family.STRONG : BESIDE_OTHER_ZEROS;
    }

    private static boolean isBrief(TimeSeries series, int lastLive, int last) {
        return series.timeline()
                .filter(dates -> Duration.between(dates.dateTime(lastLive), dates.dateTime(last))
                                .compareTo(SHORTEST_STOP)
                        < 0)
                .isPresent();
    }

    private static double logChance(double[] live, int count, int zeros) {
        return Family.logChanceOfMissing(count + zeros, count - zerosAmong(live, count), zeros);
    }

    private static int zerosAmong(double[] values, int count) {
        return (int) Arrays.stream(values, 0, count).filter(value -> value == 0).count();
    }

    private static int longestRun(double[] values) {
        int longest = 0;
        int run = 0;
        for (double value : values) {
            run = value == 0 ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    boolean covers(int index) {
        return isLeading ? index <= edge : index >= edge;
    }
}
