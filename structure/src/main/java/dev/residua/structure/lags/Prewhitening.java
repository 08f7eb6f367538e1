package dev.residua.structure.lags;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns a column into its surprises: what its own past does not predict. The autoregression is Burg's, which stays accurate
 * near a unit root, and its order is chosen by AIC.
 */
final class Prewhitening {
    /** With less of its variance left, a column is predicted exactly, and the rest is rounding error. */
    private static final double EXACT = 1e-12;

    private Prewhitening() {}

    /** Returns the surprises in units of their standard deviation, and 0 where there is no value; none for a constant. */
    static double[] of(double[] column, int period) {
        int[] known = IntStream.range(0, column.length)
                .filter(t -> !Double.isNaN(column[t]))
                .toArray();
        double[] surprises = new double[column.length];
        if (known.length > 1) {
            double[] whitened = whiten(bridged(column, known), highestOrder(known.length, period));
            for (int t : known) {
                surprises[t] = whitened[t - known[0]];
            }
        }
        return surprises;
    }

    /** The usual 10 log₁₀ n, and enough for a difference of each kind. */
    private static int highestOrder(int count, int period) {
        return Math.min(count / 4, Math.max(period + 1, (int) (10 * Math.log10(count))));
    }

    /** Returns the values from the first to the last, less their mean, with straight lines across the gaps. */
    private static double[] bridged(double[] column, int[] known) {
        double[] values = Arrays.copyOfRange(column, known[0], known[known.length - 1] + 1);
        for (int i = 1; i < known.length; i++) {
            double slope = (column[known[i]] - column[known[i - 1]]) / (known[i] - known[i - 1]);
            for (int t = known[i - 1] + 1; t < known[i]; t++) {
                values[t - known[0]] = column[known[i - 1]] + slope * (t - known[i - 1]);
            }
        }
        double mean = Arrays.stream(values).average().orElseThrow();
        Arrays.setAll(values, t -> values[t] - mean);
        return values;
    }

    /** An early value is predicted from as many as there are before it, so that none is lost. */
    private static double[] whiten(double[] centred, int highestOrder) {
        int n = centred.length;
        double[] forward = centred.clone();
        double[] backward = centred.clone();
        double total = LeastSquares.dot(centred, centred) / n;
        double variance = total;
        double[] scaled = new double[n];
        double[] best = scaled.clone();
        double lowestAic = Double.POSITIVE_INFINITY;
        for (int order = 0; order <= highestOrder && variance > EXACT * total; order++) {
            double scale = 1 / Math.sqrt(variance);
            for (int t = order; t < n; t++) {
                scaled[t] = forward[t] * scale;
            }
            double aic = n * Math.log(variance) + 2 * order;
            if (aic < lowestAic) {
                lowestAic = aic;
                System.arraycopy(scaled, 0, best, 0, n);
            }
            double partial = raiseOrder(forward, backward, order + 1);
            variance *= 1 - partial * partial;
        }
        return best;
    }

    /** Updates the errors of predicting forwards and backwards, and returns the partial autocorrelation at this order. */
    private static double raiseOrder(double[] forward, double[] backward, int order) {
        double products = 0;
        double squares = 0;
        for (int t = order; t < forward.length; t++) {
            products += forward[t] * backward[t - 1];
            squares += forward[t] * forward[t] + backward[t - 1] * backward[t - 1];
        }
        double partial = 2 * products / squares;
        for (int t = forward.length - 1; t >= order; t--) {
            backward[t] = backward[t - 1] - partial * forward[t];
            forward[t] -= partial * backward[t - 1];
        }
        return partial;
    }
}
