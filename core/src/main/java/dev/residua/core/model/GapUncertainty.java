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

    private static final int STEPS_BETWEEN_LOOKS = 8;
    private static final int LONG_STATE = 24;

    private final LagPolynomial ar;
    private final LagPolynomial differencing;
    private final int size;
    private final int width;
    private final List<double[]> unknownShocks = new ArrayList<>();
    private final List<double[]> unknownLevels = new ArrayList<>();

    private final double[] reflection;

    /** The gaps among the last d + sD times: every other level is known, and zero in every column. Never written to. */
    private int[] recentGaps = {};

    GapUncertainty(LagPolynomial ar, LagPolynomial differencing, int size) {
        this.ar = ar;
        this.differencing = differencing;
        this.size = size;
        reflection = new double[size];
        // The last element of a column is its effect on the current observation.
        this.width = size + differencing.degree + 1;
    }

    void addStartingGap(int t) {
        double[] column = new double[width];
        column[slot(t)] = 1;
        unknownLevels.add(column);
        recentGaps = appended(recentGaps, t);
    }

    Gain correct(Gain complete, int t, boolean observed) {
        if (recentGaps.length > 0 && recentGaps[0] < t - differencing.degree) {
            recentGaps = Arrays.copyOfRange(recentGaps, 1, recentGaps.length);
        }
        if (observed && unknownShocks.isEmpty() && unknownLevels.isEmpty()) {
            return complete;
        }
        double variance = complete.variance() + measure(unknownShocks, t);
        boolean diffuse = measure(unknownLevels, t) > NEGLIGIBLE;
        Gain gain;
        if (observed && !diffuse) {
            gain = observe(complete, variance, t);
        } else {
            unknownShocks.add(shock(complete));
            gain = observed ? fixLevel() : Gain.of(diffuse ? Double.POSITIVE_INFINITY : variance, complete.state());
            advance(unknownShocks, t, observed);
        }
        advance(unknownLevels, t, observed);
        if (!observed && differencing.degree > 0) {
            recentGaps = appended(recentGaps, t);
        }
        if (t % STEPS_BETWEEN_LOOKS == 0) {
            unknownShocks.removeIf(GapUncertainty::hasFaded);
        }
        unknownLevels.removeIf(GapUncertainty::hasFaded);
        int rows = size + recentGaps.length;
        if (unknownShocks.size() > rows + rows / 8) {
            compress();
        }
        return gain;
    }

    private double[] shock(Gain complete) {
        double[] shock = new double[width];
        double deviation = Math.sqrt(complete.variance());
        for (int i = 0; i < size; i++) {
            shock[i] = complete.state()[i] * deviation;
        }
        shock[width - 1] = deviation;
        return shock;
    }

    /** Notes each column's effect on observation t, and returns their sum of squares. */
    private double measure(List<double[]> columns, int t) {
        double squares = 0;
        for (double[] column : columns) {
            double effect = column[0];
            for (int i = 0; recentGaps.length > 0 && i < differencing.lags.length; i++) {
                effect += differencing.weights[i] * column[slot(t - differencing.lags[i])];
            }
            column[width - 1] = effect;
            squares += effect * effect;
        }
        return squares;
    }

    /** Takes an ordinary observation out of the shocks' columns by one Householder reflection, and advances them. */
    private Gain observe(Gain complete, double variance, int t) {
        double[] own = complete.state();
        double[] state = new double[size];
        double[] revisions = new double[recentGaps.length];
        for (int i = 0; i < size; i++) {
            state[i] = own[i] * (complete.variance() / variance);
        }
        double precision = 1 / variance;
        for (double[] column : unknownShocks) {
            double share = column[width - 1] * precision;
            for (int i = 0; i < size; i++) {
                state[i] += share * column[i];
            }
            for (int i = 0; i < revisions.length; i++) {
                revisions[i] += share * column[slot(recentGaps[i])];
            }
        }
        double ofAll = 1 / (1 + Math.sqrt(complete.variance() * precision));
        for (int i = 0; i < size; i++) {
            reflection[i] = own[i] + ofAll * (state[i] - own[i]);
        }
        for (double[] column : unknownShocks) {
            double effect = column[width - 1];
            reflectAndShift(column, effect);
            column[size - 1] = ar.extrapolate(column, size - 1);
            for (int i = 0; i < revisions.length; i++) {
                column[slot(recentGaps[i])] -= effect * ofAll * revisions[i];
            }
            if (revisions.length > 0) {
                column[slot(t)] = 0;
            }
            column[width - 1] = 0;
        }
        return new Gain(variance, state, recentGaps, revisions);
    }

    private void reflectAndShift(double[] column, double effect) {
        if (size < LONG_STATE) {
            for (int i = 1; i < size; i++) {
                column[i - 1] = column[i] - effect * reflection[i];
            }
            return;
        }
        // The compiler vectorises only a loop that leaves each element in its place.
        for (int i = 0; i < size; i++) {
            column[i] -= effect * reflection[i];
        }
        System.arraycopy(column, 1, column, 0, size - 1);
    }

    /** Spends an observation on a starting level. */
    private Gain fixLevel() {
        double[] known = concentrate(unknownLevels, width - 1);
        double effect = known[width - 1];
        for (int i = 0; i < width; i++) {
            known[i] /= effect;
        }
        for (double[] column : unknownShocks) {
            double share = column[width - 1];
            for (int i = 0; i < width; i++) {
                column[i] -= share * known[i];
            }
        }
        double[] revisions = new double[recentGaps.length];
        Arrays.setAll(revisions, i -> known[slot(recentGaps[i])]);
        return new Gain(Double.POSITIVE_INFINITY, Arrays.copyOf(known, size), recentGaps, revisions);
    }

    private static int[] appended(int[] times, int t) {
        int[] longer = Arrays.copyOf(times, times.length + 1);
        longer[times.length] = t;
        return longer;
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

    private void advance(List<double[]> columns, int t, boolean observed) {
        for (double[] column : columns) {
            System.arraycopy(column, 1, column, 0, size - 1);
            column[size - 1] = ar.extrapolate(column, size - 1);
            if (differencing.degree > 0) {
                column[slot(t)] = observed ? 0 : column[width - 1];
            }
            column[width - 1] = 0;
        }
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
        for (int row = 0; row < size; row++) {
            triangle.add(concentrate(unknownShocks, row));
        }
        for (int gap : recentGaps) {
            triangle.add(concentrate(unknownShocks, slot(gap)));
        }
        unknownShocks.clear();
        unknownShocks.addAll(triangle);
    }

    private int slot(int t) {
        return size + t % differencing.degree;
    }
}
