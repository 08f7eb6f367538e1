package dev.residua.outliers;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The precision x′Qx of an outlier's column x at every date at once, less what the regressors already explain.
 *
 * <p>Without gaps, Q = W′W is the inverse of a Toeplitz matrix, or with differencing a limit of such inverses. By the
 * Gohberg-Semencul formula it is then A′A − B′B, where A and B are lower-triangular Toeplitz matrices: A's first column
 * is the last row of W reversed, and B's is that row moved down by one. Moving an outlier by one date moves Ax and Bx
 * alike, so their squared lengths are running sums. A gap counts as one more regressor, an additive outlier.
 */
final class Precision {
    /** The most gaps² × length for which gaps are allowed for. */
    private static final double MAX_GAP_WORK = 5e7;

    /** A column with a smaller share of its precision left is one that the model already has. */
    private static final double EXPLAINED = 1e-8;

    private final Shapes shapes;
    private final @Nullable GapLosses gaps;
    private final double[] forward;
    private final double[] backward;
    /** W′q reversed, for each orthonormal column q of the whitened regressors. */
    private final List<double[]> known = new ArrayList<>();

    Precision(Regression fit) {
        shapes = fit.background.shapes;
        TimeSeries series = shapes.series();
        int n = series.length();
        boolean complete = series.observedCount() == n;
        ArimaFilter filter = complete ? fit.background.filter : ArimaFilter.of(shapes.process(), new double[n]);
        double[] lastRow = filter.whitenTransposed(impulse(n - 1, n));
        forward = reversed(lastRow);
        backward = new double[n];
        System.arraycopy(lastRow, 0, backward, 1, n - 1);
        // Beside its gaps, the regressors are as the series' own filter leaves them.
        boolean exact = complete || allowsForGaps(series);
        gaps = complete || !exact ? null : fit.background.gapLosses.get();
        LeastSquares regressors = exact ? fit.leastSquares : LeastSquares.of(columnsIgnoringGaps(fit, filter));
        ArimaFilter whitening = exact ? fit.background.filter : filter;
        for (int j = 0; j < fit.columnCount(); j++) {
            known.add(reversed(whitening.whitenTransposed(regressors.orthonormalColumn(j))));
        }
    }

    /** Returns false if gaps are too many to allow for. Precisions near them are then too high, and |t| too low. */
    static boolean allowsForGaps(TimeSeries series) {
        double gaps = series.length() - series.observedCount();
        return gaps * gaps * series.length() <= MAX_GAP_WORK;
    }

    static double[] reversed(double[] x) {
        double[] reversed = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            reversed[t] = x[x.length - 1 - t];
        }
        return reversed;
    }

    /** Returns the precisions from the last date to the first; zero where an outlier cannot be estimated. */
    double[] of(OutlierType type) {
        double[] a = shapes.apply(type, forward);
        double[] b = shapes.apply(type, backward);
        double[] precisions = less(gaps == null ? new double[a.length] : gaps.of(type), known, shapes, type);
        double gross = 0;
        double lost = 0;
        for (int j = 0; j < a.length; j++) {
            gross += a[j] * a[j];
            lost += b[j] * b[j];
            double left = precisions[j] + gross - lost;
            precisions[j] = left > EXPLAINED * gross ? left : 0;
        }
        return precisions;
    }

    /** Takes from some precisions, in place, what each of the known columns explains. */
    static double[] less(double[] precisions, List<double[]> known, Shapes shapes, OutlierType type) {
        for (double[] regressor : known) {
            shapes.subtractSquares(type, regressor, precisions);
        }
        return precisions;
    }

    private double[][] columnsIgnoringGaps(Regression fit, ArimaFilter complete) {
        List<double[]> columns = new ArrayList<>();
        for (double[] own : fit.background.columns.values()) {
            double[] column = own.clone();
            for (int t = 0; t < column.length; t++) {
                column[t] = Double.isNaN(column[t]) ? 0 : column[t];
            }
            columns.add(column);
        }
        fit.events.forEach(event -> columns.add(shapes.column(event)));
        return columns.stream().map(complete::whiten).toArray(double[][]::new);
    }

    static double[] impulse(int index, int length) {
        double[] impulse = new double[length];
        impulse[index] = 1;
        return impulse;
    }
}
