package dev.residua.core.math;

import java.util.Arrays;

/**
 * Sample and theoretical autocorrelations. In every result, element k belongs to lag k.
 *
 * @since 1.0
 */
public final class Autocorrelations {
    private Autocorrelations() {}

    /**
     * Returns the sample autocorrelations about the mean. A pair with a {@code NaN} is left out of the sum, so a gap
     * does not make neighbours of its neighbours. A constant series has zero at every positive lag.
     */
    public static double[] of(double[] x, int maxLag) {
        double sum = 0;
        int count = 0;
        for (double value : x) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        double mean = sum / count;
        // The padding lets four lags share one pass.
        double[] centred = new double[x.length + 3];
        for (int t = 0; t < x.length; t++) {
            centred[t] = Double.isNaN(x[t]) ? 0 : x[t] - mean;
        }
        double[] products = new double[maxLag + 4];
        for (int lag = 0; lag <= maxLag; lag += 4) {
            sumFourLags(centred, x.length, lag, products);
        }
        double[] r = new double[maxLag + 1];
        r[0] = 1;
        for (int lag = 1; lag <= maxLag && products[0] > 0; lag++) {
            r[lag] = products[lag] / products[0];
        }
        return r;
    }

    private static void sumFourLags(double[] x, int length, int lag, double[] products) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int t = lag; t < length; t++) {
            double earlier = x[t - lag];
            first += earlier * x[t];
            second += earlier * x[t + 1];
            third += earlier * x[t + 2];
            fourth += earlier * x[t + 3];
        }
        products[lag] = first;
        products[lag + 1] = second;
        products[lag + 2] = third;
        products[lag + 3] = fourth;
    }

    /** Returns the partial autocorrelations that go with autocorrelations, by Durbin and Levinson's recursion. */
    public static double[] partial(double[] autocorrelations) {
        double[] partials = new double[autocorrelations.length];
        double[] polynomial = new double[autocorrelations.length];
        partials[0] = 1;
        double variance = 1;
        for (int order = 1; order < partials.length && variance > 0; order++) {
            double partial =
                    (autocorrelations[order] - predict(polynomial, order - 1, autocorrelations, order)) / variance;
            partials[order] = partial;
            Polynomials.raiseOrder(polynomial, order, partial);
            variance *= (1 - partial) * (1 + partial);
        }
        return partials;
    }

    /** Returns the autocovariances of the stationary process ar(B)w = ma(B)a, where a has variance 1. */
    public static double[] armaAutocovariances(double[] ar, double[] ma, int maxLag) {
        int q = ma.length - 1;
        double[] ofMa = new double[q + 1];
        for (int i = 0; i <= q; i++) {
            for (int j = i; j <= q && ma[i] != 0; j++) {
                ofMa[j - i] += ma[i] * ma[j];
            }
        }
        if (ar.length == 1) {
            return Arrays.copyOf(ofMa, maxLag + 1);
        }
        // Beyond the orders, the autocovariances follow the AR recursion.
        int direct = Math.min(maxLag, Math.max(q, ar.length - 2));
        double[] ofAr = arAutocovariances(ar, direct + q);
        double[] gamma = new double[maxLag + 1];
        for (int j = 0; j <= q; j++) {
            double weight = j == 0 ? ofMa[0] / 2 : ofMa[j];
            for (int lag = 0; lag <= direct && weight != 0; lag++) {
                gamma[lag] += weight * (ofAr[lag + j] + ofAr[Math.abs(lag - j)]);
            }
        }
        extend(ar, gamma, direct + 1);
        return gamma;
    }

    private static void extend(double[] ar, double[] gamma, int from) {
        if (ar.length > 3 || from < 2) {
            for (int lag = from; lag < gamma.length; lag++) {
                gamma[lag] = predict(ar, ar.length - 1, gamma, lag);
            }
            return;
        }
        double second = ar.length == 3 ? ar[2] : 0;
        for (int lag = from; lag < gamma.length; lag++) {
            gamma[lag] = -ar[1] * gamma[lag - 1] - second * gamma[lag - 2];
        }
    }

    private static double[] arAutocovariances(double[] ar, int maxLag) {
        double[] partials = Polynomials.toPartialAutocorrelations(ar);
        int p = partials.length;
        double variance = 1;
        for (double partial : partials) {
            variance /= (1 - partial) * (1 + partial);
        }
        double[] gamma = new double[Math.max(maxLag, p) + 1];
        double[] polynomial = new double[p + 1];
        gamma[0] = variance;
        for (int order = 1; order <= p; order++) {
            double partial = partials[order - 1];
            gamma[order] = partial * variance + predict(polynomial, order - 1, gamma, order);
            Polynomials.raiseOrder(polynomial, order, partial);
            variance *= (1 - partial) * (1 + partial);
        }
        extend(ar, gamma, p + 1);
        return gamma;
    }

    private static double predict(double[] polynomial, int order, double[] x, int t) {
        double prediction = 0;
        for (int j = 1; j <= order; j++) {
            prediction -= polynomial[j] * x[t - j];
        }
        return prediction;
    }
}
