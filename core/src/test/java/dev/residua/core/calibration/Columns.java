package dev.residua.core.calibration;

import java.util.stream.IntStream;

/** Discrepancies whose ranks and tails can be worked out by hand. Row 0 is the observed one, and the rest fall. */
final class Columns {
    private Columns() {}

    /** Returns 100 evenly spaced values, of which the observed one has this rank from the top. */
    static double[] even(int rank) {
        return IntStream.concat(
                        IntStream.of(rank), IntStream.rangeClosed(1, 100).filter(other -> other != rank))
                .mapToDouble(each -> -each)
                .toArray();
    }

    /**
     * Returns the expected order statistics of an exponential of scale 2, where the gap below rank r is 2/r (Rényi). The
     * observed value is moved to so many scales beyond rank 3.
     */
    static double[] exponential(int rows, double scalesBeyond) {
        double[] column = new double[rows];
        for (int rank = rows - 1; rank > 1; rank--) {
            column[rank - 1] = column[rank] + 2.0 / rank;
        }
        column[0] = column[2] + 2 * scalesBeyond;
        return column;
    }
}
