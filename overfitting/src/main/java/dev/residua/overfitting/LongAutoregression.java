package dev.residua.overfitting;

import dev.residua.core.math.LeastSquares;

/** Least squares of residuals on the first r lags of a series, in O(nr + r³) by the shifts between the lags. */
final class LongAutoregression {
    private static final double DEPENDENT_SHARE_OF_SQUARES = 1e-11;

    private LongAutoregression() {}

    /** Returns the share of Σy² that the lags of x explain. Values before the start are 0; the gaps' rows are left out. */
    static double explainedShare(double[] y, double[] x, int order, int[] gaps) {
        // Row i of the Cholesky factor replaces row i of the products, and the last row is that of y.
        double[][] rows = products(y, x, order, gaps);
        double[] inversePivots = new double[order];
        double explained = 0;
        for (int i = 0; i <= order; i++) {
            double[] row = rows[i];
            double squares = 0;
            for (int j = 0; j < i; j++) {
                double[] earlier = rows[j];
                double rest = row[j];
                for (int k = 0; k < j; k++) {
                    rest -= row[k] * earlier[k];
                }
                row[j] = rest * inversePivots[j];
                squares += row[j] * row[j];
            }
            if (i < order) {
                double own = row[i] - squares;
                inversePivots[i] = own > DEPENDENT_SHARE_OF_SQUARES * row[i] ? 1 / Math.sqrt(own) : 0;
            }
            explained = squares;
        }
        return Math.min(1, explained / LeastSquares.dot(y, y));
    }

    private static double[][] products(double[] y, double[] x, int order, int[] gaps) {
        int n = x.length;
        double[][] rows = new double[order + 1][order];
        for (int shift = 0; shift < order; shift++) {
            double withX = 0;
            double withY = 0;
            for (int t = shift + 1; t < n; t++) {
                withX += x[t - 1] * x[t - 1 - shift];
                withY += y[t] * x[t - 1 - shift];
            }
            rows[order][shift] = withY;
            for (int j = 0; j + shift < order; j++) {
                rows[j + shift][j] = withX;
                withX -= x[n - 2 - j] * x[n - 2 - j - shift];
            }
        }
        for (int gap : gaps) {
            for (int i = 0; i < Math.min(order, gap); i++) {
                for (int j = 0; j <= i; j++) {
                    rows[i][j] -= x[gap - 1 - i] * x[gap - 1 - j];
                }
            }
        }
        return rows;
    }
}
