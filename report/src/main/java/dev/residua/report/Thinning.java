package dev.residua.report;

import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses the few points of a long sequence that draw the same picture as all of them. */
final class Thinning {
    private Thinning() {}

    /**
     * Returns rising indices: of the ends and, in each of this many runs, of the least value, the greatest and, where
     * the whole run is a gap, of that. Every array counts, so that the limits of a band keep their x values in common.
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
