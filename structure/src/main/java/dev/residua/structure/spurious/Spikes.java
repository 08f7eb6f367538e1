package dev.residua.structure.spurious;

import java.util.stream.IntStream;

/** Lone wild values. The leap back from one makes a random walk look as if it returned to its mean. */
final class Spikes {
    /** In median sizes of a change, which comes to 4.7 standard deviations of normal ones. */
    private static final double WILD = 7;

    private Spikes() {}

    /** Returns the values with a gap at each that lies far above both its neighbours, or far below. */
    static double[] asGaps(double[] values) {
        int[] known = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .toArray();
        double[] sizes = IntStream.range(1, known.length)
                .mapToDouble(i -> Math.abs(values[known[i]] - values[known[i - 1]]))
                .sorted()
                .toArray();
        double limit = sizes.length == 0 ? 0 : WILD * sizes[sizes.length / 2];
        // Where most changes are 0, as in an indicator, every other one would be wild.
        if (limit == 0) {
            return values;
        }
        double[] calm = values.clone();
        for (int i = 0; i < known.length; i++) {
            double overLast = values[known[i]] - values[known[i == 0 ? 1 : i - 1]];
            double overNext = values[known[i]] - values[known[i == known.length - 1 ? i - 1 : i + 1]];
            if (Math.min(overLast, overNext) > limit || Math.max(overLast, overNext) < -limit) {
                calm[known[i]] = Double.NaN;
            }
        }
        return calm;
    }
}
