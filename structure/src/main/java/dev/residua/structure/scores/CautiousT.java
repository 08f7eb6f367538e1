package dev.residua.structure.scores;

import dev.residua.core.math.LeastSquares;

/** The t of one more column, made smaller where a changing variance or leftover autocorrelation would inflate it. */
public final class CautiousT {
    /** Keeps the allowance finite for a value that the columns fit exactly. */
    private static final double MOST_LEVERAGE = 1 - 1e-6;

    /** Does the same for two random walks. */
    private static final double MOST_CORRELATION = 0.99;

    private CautiousT() {}

    /**
     * The variance is the larger of the usual one and MacKinnon and White's HC3, so one value
     * far out cannot decide. It is multiplied by (1 + r)/(1 − r) if r, the product of the lag-1 autocorrelations of the
     * column and of what it leaves, is positive.
     */
    public static double of(Remainder remainder, double[] column) {
        double[] own = remainder.unit(column);
        double[] left = remainder.values().clone();
        double effect = LeastSquares.dot(own, left);
        if (effect == 0) {
            return 0;
        }
        double[] leverages = remainder.leverages();
        double robust = 0;
        for (int i = 0; i < own.length; i++) {
            left[i] -= effect * own[i];
            double product = own[i] * left[i] / (1 - Math.min(MOST_LEVERAGE, leverages[i] + own[i] * own[i]));
            robust += product * product;
        }
        double usual = effect * effect / remainder.fisher(column);
        double shared = Math.min(MOST_CORRELATION, lagOne(own) * lagOne(left));
        double inflation = shared > 0 ? (1 + shared) / (1 - shared) : 1;
        return effect / Math.sqrt(Math.max(usual, robust) * inflation);
    }

    private static double lagOne(double[] values) {
        double sum = 0;
        for (int i = 1; i < values.length; i++) {
            sum += values[i] * values[i - 1];
        }
        return sum == 0 ? 0 : sum / LeastSquares.dot(values, values);
    }
}
