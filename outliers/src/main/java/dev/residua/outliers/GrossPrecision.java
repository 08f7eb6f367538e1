package dev.residua.outliers;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The precision x′Qx of an outlier's column x at every date at once, before any regressor. It depends on the ARMA
 * coefficients alone, so all the scans at those share it.
 *
 * <p>Without gaps, Q = W′W is the inverse of a Toeplitz matrix, or with differencing a limit of such inverses. By the
 * Gohberg-Semencul formula it is then A′A − B′B, where A and B are lower-triangular Toeplitz matrices: A's first column
 * is the last row of W reversed, and B's is that row moved down by one. Moving an outlier by one date moves Ax and Bx
 * alike, so their squared lengths are running sums. A few gaps count as additive outliers among the regressors; many are
 * left to the filter's smoother.
 */
final class GrossPrecision {
    /** The most gaps² × length for which gaps are taken as regressors. */
    private static final double MAX_GAP_WORK = 5e7;

    /** The largest state of the smoother: enough for a seasonal difference and MA term of a day of hours. */
    private static final int MAX_STATE = 64;

    /** The filter whose precisions these are: the series' own, unless its gaps could not be allowed for. */
    final ArimaFilter filter;

    final boolean isExact;

    // By type, and from the last date to the first.
    private final double[][] precisions = new double[OutlierType.values().length][];
    private final double[][] sizes = new double[precisions.length][];

    GrossPrecision(Shapes shapes, ArimaFilter own, List<OutlierType> types) {
        TimeSeries series = shapes.series();
        int n = series.length();
        double gaps = n - series.observedCount();
        ArimaFilter complete = gaps == 0 ? own : ArimaFilter.of(shapes.process(), new double[n]);
        double[] lastRow = complete.whitenTransposed(impulse(n - 1, n));
        double[] forward = reversed(lastRow);
        double[] backward = new double[n];
        System.arraycopy(lastRow, 0, backward, 1, n - 1);
        for (OutlierType type : types) {
            setComplete(type, shapes.apply(type, forward), shapes.apply(type, backward));
        }
        boolean asRegressors = gaps * gaps * n <= MAX_GAP_WORK;
        int state = stateSize(shapes.process());
        boolean bySmoother = gaps > 0
                && state <= MAX_STATE
                && (gaps > state || !asRegressors)
                && types.stream().allMatch(Shapes::isStep);
        if (bySmoother) {
            double[][] smoothed =
                    own.stepPrecisions(types.stream().mapToDouble(shapes::decay).toArray());
            for (int i = 0; i < smoothed.length; i++) {
                precisions[types.get(i).ordinal()] = reversed(smoothed[i]);
            }
        } else if (gaps > 0 && asRegressors) {
            subtractGaps(shapes, complete, types);
        }
        isExact = bySmoother || asRegressors;
        filter = isExact ? own : complete;
    }

    /** Returns a copy of the precisions. */
    double[] of(OutlierType type) {
        return precisions[type.ordinal()].clone();
    }

    /** Returns the sizes of the terms behind each precision, to which its rounding error is in proportion. */
    double[] sizes(OutlierType type) {
        return sizes[type.ordinal()];
    }

    static double[] reversed(double[] x) {
        double[] reversed = new double[x.length];
        for (int t = 0; t < x.length; t++) {
            reversed[t] = x[x.length - 1 - t];
        }
        return reversed;
    }

    static double[] impulse(int index, int length) {
        double[] impulse = new double[length];
        impulse[index] = 1;
        return impulse;
    }

    private static int stateSize(ArimaProcess process) {
        return Math.max(process.arPolynomial().length, process.maPolynomial().length)
                + process.differencingPolynomial().length;
    }

    private void setComplete(OutlierType type, double[] a, double[] b) {
        double[] net = new double[a.length];
        double[] gross = new double[a.length];
        double gained = 0;
        double lost = 0;
        for (int j = 0; j < a.length; j++) {
            gained += a[j] * a[j];
            lost += b[j] * b[j];
            gross[j] = gained;
            net[j] = gained - lost;
        }
        precisions[type.ordinal()] = net;
        sizes[type.ordinal()] = gross;
    }

    private void subtractGaps(Shapes shapes, ArimaFilter complete, List<OutlierType> types) {
        TimeSeries series = shapes.series();
        double[][] gaps = complete.whitenAll(IntStream.range(0, series.length())
                .filter(t -> Double.isNaN(series.value(t)))
                .mapToObj(t -> impulse(t, series.length()))
                .toArray(double[][]::new));
        LeastSquares fit = LeastSquares.of(gaps);
        for (int j = 0; j < gaps.length; j++) {
            double[] trace = reversed(complete.whitenTransposed(fit.orthonormalColumn(j)));
            for (OutlierType type : types) {
                shapes.addSquares(type, trace, -1, precisions[type.ordinal()]);
            }
        }
    }
}
