package dev.residua.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Corrects the gains of complete data for gaps: a square-root Kalman filter on just the uncertainty that gaps add.
 *
 * <p>Each gap leaves one shock unknown. A column holds what that shock does to the ARMA state and, in a ring after it,
 * to the last d + sD levels. Columns fade as observations come in, and then cost nothing. A gap among the starting
 * levels has infinite variance, and uses up the first observation that depends on it.
 */
final class GapUncertainty {
    private static final double NEGLIGIBLE = 1e-9;

    private final LagPolynomial ar;
    private final LagPolynomial differencing;
    private final int size;
    private final int width;
    private final List<double[]> unknownShocks = new ArrayList<>();
    private final List<double[]> unknownLevels = new ArrayList<>();

    GapUncertainty(LagPolynomial ar, LagPolynomial differencing, int size) {
        this.ar = ar;
        this.differencing = differencing;
        this.size = size;
        // The last element of a column is its effect on the current observation.
        this.width = size + differencing.degree + 1;
    }

    void addStartingGap(int t) {
        double[] column = new double[width];
        column[slot(t)] = 1;
        unknownLevels.add(column);
    }

    Gain correct(Gain complete, int t, boolean observed) {
        if (observed && unknownShocks.isEmpty() && unknownLevels.isEmpty()) {
            return complete;
        }
        double[] shock = new double[width];
        double deviation = Math.sqrt(complete.variance());
        for (int i = 0; i < size; i++) {
            shock[i] = complete.state()[i] * deviation;
        }
        unknownShocks.add(shock);
        double variance = measure(unknownShocks, t);
        boolean diffuse = measure(unknownLevels, t) > NEGLIGIBLE;
        if (diffuse) {
            variance = Double.POSITIVE_INFINITY;
        }
        Gain gain = observed ? absorb(diffuse, variance, t) : Gain.of(variance, complete.state());
        advance(unknownShocks, t);
        advance(unknownLevels, t);
        if (unknownShocks.size() > width + width / 4) {
            compress();
        }
        return gain;
    }

    /** Notes each column's effect on observation t, and returns their sum of squares. */
    private double measure(List<double[]> columns, int t) {
        double squares = 0;
        for (double[] column : columns) {
            double effect = column[0];
            for (int i = 0; i < differencing.lags.length; i++) {
                effect += differencing.weights[i] * column[slot(t - differencing.lags[i])];
            }
            column[width - 1] = effect;
            squares += effect * effect;
        }
        return squares;
    }

    private Gain absorb(boolean diffuse, double variance, int t) {
        double[] known = concentrate(diffuse ? unknownLevels : unknownShocks, width - 1);
        double effect = known[width - 1];
        for (int i = 0; i < width; i++) {
            known[i] /= effect;
        }
        if (diffuse) {
            for (double[] column : unknownShocks) {
                double share = column[width - 1];
                for (int i = 0; i < width; i++) {
                    column[i] -= share * known[i];
                }
            }
        }
        int[] gaps = new int[differencing.degree];
        double[] revisions = new double[gaps.length];
        int count = 0;
        for (int earlier = t - differencing.degree; earlier < t; earlier++) {
            if (known[slot(earlier)] != 0) {
                gaps[count] = earlier;
                revisions[count++] = known[slot(earlier)];
            }
        }
        return new Gain(
                variance, Arrays.copyOf(known, size), Arrays.copyOf(gaps, count), Arrays.copyOf(revisions, count));
    }

    /** Rotates the columns until only one is non-zero in a row, and takes that one out. */
    private double[] concentrate(List<double[]> columns, int row) {
        double[] pivot = columns.remove(columns.size() - 1);
        for (double[] column : columns) {
            double length = Math.sqrt(pivot[row] * pivot[row] + column[row] * column[row]);
            if (column[row] != 0 && length > 0) {
                double cosine = pivot[row] / length;
                double sine = column[row] / length;
                for (int i = 0; i < width; i++) {
                    double kept = pivot[i];
                    pivot[i] = cosine * kept + sine * column[i];
                    column[i] = cosine * column[i] - sine * kept;
                }
                column[row] = 0;
            }
        }
        return pivot;
    }

    private void advance(List<double[]> columns, int t) {
        for (double[] column : columns) {
            System.arraycopy(column, 1, column, 0, size - 1);
            column[size - 1] = ar.extrapolate(column, size - 1);
            if (differencing.degree > 0) {
                column[slot(t)] = column[width - 1];
            }
            column[width - 1] = 0;
        }
        columns.removeIf(GapUncertainty::hasFaded);
    }

    private static boolean hasFaded(double[] column) {
        for (double element : column) {
            if (Math.abs(element) > NEGLIGIBLE) {
                return false;
            }
        }
        return true;
    }

    /** Replaces the columns by no more than there are rows, with the same covariance. */
    private void compress() {
        List<double[]> triangle = new ArrayList<>();
        for (int row = 0; row < width - 1; row++) {
            triangle.add(concentrate(unknownShocks, row));
        }
        unknownShocks.clear();
        unknownShocks.addAll(triangle);
    }

    private int slot(int t) {
        return size + t % differencing.degree;
    }
}
