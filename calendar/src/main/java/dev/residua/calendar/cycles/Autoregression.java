package dev.residua.calendar.cycles;

import java.util.Arrays;

/** An autoregression by Burg's method, which is always stationary and keeps sharp peaks sharp. AIC picks the order. */
final class Autoregression {
    private static final int VALUES_PER_COEFFICIENT = 6;

    private Autoregression() {}

    /** Returns values of mean zero, followed by their forecasts up to a length. */
    static double[] continued(double[] values, int highestOrder, int length) {
        double[] weights = fit(values, highestOrder);
        double[] path = Arrays.copyOf(values, length);
        for (int t = values.length; t < length; t++) {
            for (int lag = 1; lag <= weights.length; lag++) {
                path[t] += weights[lag - 1] * path[t - lag];
            }
        }
        return path;
    }

    private static double[] fit(double[] values, int highestOrder) {
        int n = values.length;
        double[] forward = values.clone();
        double[] backward = values.clone();
        double[] weights = new double[0];
        double[] best = weights;
        double aic = 0;
        double leastAic = 0;
        for (int order = 1; order <= Math.min(highestOrder, n / VALUES_PER_COEFFICIENT); order++) {
            double partial = reflect(forward, backward, order);
            double[] shorter = weights;
            weights = new double[order];
            for (int lag = 1; lag < order; lag++) {
                weights[lag - 1] = shorter[lag - 1] - partial * shorter[order - 1 - lag];
            }
            weights[order - 1] = partial;
            aic += n * Math.log1p(-partial * partial) + 2;
            if (aic < leastAic) {
                leastAic = aic;
                best = weights;
            }
        }
        return best;
    }

    /** Takes the forward and backward errors to the next order, and returns its partial autocorrelation. */
    private static double reflect(double[] forward, double[] backward, int order) {
        double products = 0;
        double squares = 0;
        for (int t = order; t < forward.length; t++) {
            products += forward[t] * backward[t - 1];
            squares += forward[t] * forward[t] + backward[t - 1] * backward[t - 1];
        }
        double partial = squares > 0 ? 2 * products / squares : 0;
        for (int t = forward.length - 1; t >= order; t--) {
            backward[t] = backward[t - 1] - partial * forward[t];
            forward[t] -= partial * backward[t - 1];
        }
        return partial;
    }
}
