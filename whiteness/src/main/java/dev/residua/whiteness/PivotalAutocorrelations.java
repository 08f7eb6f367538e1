package dev.residua.whiteness;

import dev.residua.core.check.CheckContext;
import java.util.Arrays;

/**
 * Residual autocorrelations made independent and standard normal under the null hypothesis. Each is studentised
 * against conditional heteroscedasticity, then replaced by its recursive residual in a regression on McLeod's X that
 * runs from the last lag to the first. That removes the effect of estimation, whatever the estimator, at the price of
 * one lag for each coefficient.
 */
final class PivotalAutocorrelations {
    /** The square of a smaller element of X could underflow. */
    private static final double NEGLIGIBLE = 1e-100;

    private PivotalAutocorrelations() {}

    /** Returns the value for lag k as element k, with {@code NaN} at lag 0 and where a lag is used up or has no pair. */
    static double[] of(int lags, CheckContext context) {
        double[] r = context.autocorrelations(lags);
        double[] variances = sumsOfSquaredProducts(Centred.of(context).values, lags);
        int[] pairs = context.pairs(lags);
        double[][] x = Sensitivities.ofImpulse(lags, context);
        int k = x.length;
        double[][] triangle = new double[k][k + 1];
        double[] row = new double[k + 1];
        double[] z = new double[lags + 1];
        Arrays.fill(z, Double.NaN);
        for (int lag = lags; lag > 0; lag--) {
            if (variances[lag] > 0) {
                double weight = 1 / Math.sqrt(variances[lag]);
                for (int j = 0; j < k; j++) {
                    row[j] = weight * pairs[lag] * x[j][lag];
                }
                row[k] = weight * context.n() * r[lag];
                z[lag] = rotateIn(row, triangle);
            }
        }
        return z;
    }

    /** Adds a row to a QR factorisation by Givens rotations; returns its recursive residual, or NaN if it adds rank. */
    private static double rotateIn(double[] row, double[][] triangle) {
        for (int j = 0; j < triangle.length; j++) {
            if (Math.abs(row[j]) < NEGLIGIBLE) {
                continue;
            }
            double[] pivot = triangle[j];
            if (pivot[j] == 0) {
                System.arraycopy(row, j, pivot, j, row.length - j);
                return Double.NaN;
            }
            double scale = 1 / Math.sqrt(pivot[j] * pivot[j] + row[j] * row[j]);
            double cos = pivot[j] * scale;
            double sin = row[j] * scale;
            for (int i = j; i < row.length; i++) {
                double above = pivot[i];
                pivot[i] = cos * above + sin * row[i];
                row[i] = cos * row[i] - sin * above;
            }
        }
        return row[triangle.length];
    }

    private static double[] sumsOfSquaredProducts(double[] e, int lags) {
        // The padding lets four lags share one pass.
        double[] squares = new double[e.length + 3];
        for (int t = 0; t < e.length; t++) {
            squares[t] = e[t] * e[t];
        }
        double[] sums = new double[lags + 4];
        for (int lag = 1; lag <= lags; lag += 4) {
            double a = 0;
            double b = 0;
            double c = 0;
            double d = 0;
            for (int t = lag; t < e.length; t++) {
                a += squares[t - lag] * squares[t];
                b += squares[t - lag] * squares[t + 1];
                c += squares[t - lag] * squares[t + 2];
                d += squares[t - lag] * squares[t + 3];
            }
            sums[lag] = a;
            sums[lag + 1] = b;
            sums[lag + 2] = c;
            sums[lag + 3] = d;
        }
        return sums;
    }
}
