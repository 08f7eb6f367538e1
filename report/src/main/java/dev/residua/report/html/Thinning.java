package dev.residua.report.html;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses the few points of a long sequence that draw the same picture as all of them. */
final class Thinning {
    private Thinning() {}

    /**
     * Returns the indices to draw, in order. The sequence is cut into {@code runs} stretches, and each keeps its least
     * and greatest value, or one gap if it has no values; both ends are kept too. An index kept for one array is kept
     * for all, so that the two limits of a band share their x values.
     */
    static int[] keep(int runs, double[]... values) {
        int length = values[0].length;
        if (length <= 2 * runs) {
            return IntStream.range(0, length).toArray();
        }
        BitSet kept = new BitSet(length);
        kept.set(0);
        kept.set(length - 1);
        for (double[] y : values) {
            for (int run = 0; run < runs; run++) {
                int from = (int) ((long) run * length / runs);
                int to = (int) ((run + 1L) * length / runs);
                int least = from;
                int greatest = from;
                for (int i = from; i < to; i++) {
                    if (Double.isFinite(y[i])) {
                        least = y[i] < y[least] || !Double.isFinite(y[least]) ? i : least;
                        greatest = y[i] > y[greatest] || !Double.isFinite(y[greatest]) ? i : greatest;
                    }
                }
                kept.set(least);
                kept.set(greatest);
            }
        }
        return kept.stream().toArray();
    }
}
