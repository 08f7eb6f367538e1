package dev.residua.core.model;

import dev.residua.core.math.Polynomials;

/** The non-zero terms of 1 − c₁B − c₂B² − …, for recursions that must not pay for the zeros of a seasonal model. */
final class LagPolynomial {
    final int degree;
    final int[] lags;
    final double[] weights;

    LagPolynomial(double[] polynomial) {
        degree = polynomial.length - 1;
        lags = Polynomials.lags(polynomial);
        weights = new double[lags.length];
        for (int i = 0; i < lags.length; i++) {
            weights[i] = -polynomial[lags[i]];
        }
    }

    /** Returns Σ cⱼ x[t − j]. */
    double extrapolate(double[] x, int t) {
        double sum = 0;
        for (int i = 0; i < lags.length; i++) {
            sum += weights[i] * x[t - lags[i]];
        }
        return sum;
    }

    /** Adds cⱼ · amount to each x[t − j]: the transpose of {@link #extrapolate}. */
    void spread(double amount, double[] x, int t) {
        for (int i = 0; i < lags.length; i++) {
            x[t - lags[i]] += weights[i] * amount;
        }
    }

    /** Applies the polynomial in place from an index on, taking earlier values as zero. */
    void filter(double[] x, int from) {
        double[] before = lags.length == 0 ? x : x.clone();
        for (int i = 0; i < lags.length; i++) {
            int lag = lags[i];
            double weight = weights[i];
            for (int t = from + lag; t < x.length; t++) {
                x[t] -= weight * before[t - lag];
            }
        }
    }

    /** Does as {@link #filter} from index 0, for so many elements only. */
    void filterFirst(double[] x, int count) {
        for (int t = count - 1; t > 0 && lags.length > 0; t--) {
            for (int i = 0; i < lags.length && lags[i] <= t; i++) {
                x[t] -= weights[i] * x[t - lags[i]];
            }
        }
    }

    /** The transpose of {@link #filter}. */
    void filterBackward(double[] x, int from) {
        double[] before = lags.length == 0 ? x : x.clone();
        for (int i = 0; i < lags.length; i++) {
            int lag = lags[i];
            double weight = weights[i];
            for (int t = Math.max(0, from); t < x.length - lag; t++) {
                x[t] -= weight * before[t + lag];
            }
        }
    }
}
