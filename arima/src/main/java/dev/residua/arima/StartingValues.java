package dev.residua.arima;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArmaFactor;
import java.util.Arrays;

/** Guesses at the ARMA coefficients, from the autocorrelations of the differenced series. */
final class StartingValues {
    private static final double MAX_MA = 0.8;

    private final CoefficientSpace space;
    private final double[] regular;
    private final double[] seasonal;

    StartingValues(Likelihood likelihood) {
        space = likelihood.space();
        double[] w = likelihood.differencedResponse();
        regular = correlations(w, 1, Math.max(space.order(ArmaFactor.AR), space.order(ArmaFactor.MA)));
        int seasonalLags = Math.max(space.order(ArmaFactor.SAR), space.order(ArmaFactor.SMA));
        seasonal = correlations(w, likelihood.shape().period(), seasonalLags);
    }

    /** Returns the guess in which MA factors, where there are any, account for the autocorrelation. */
    double[] movingAverageFirst() {
        return guess(space.order(ArmaFactor.MA) == 0, space.order(ArmaFactor.SMA) == 0);
    }

    /** Returns the guess in which AR factors, where there are any, account for the autocorrelation. */
    double[] autoregressionFirst() {
        return guess(space.order(ArmaFactor.AR) > 0, space.order(ArmaFactor.SAR) > 0);
    }

    private double[] guess(boolean regularAr, boolean seasonalAr) {
        double[] all = new double[space.size()];
        fill(all, regularAr ? ArmaFactor.AR : ArmaFactor.MA, regular);
        fill(all, seasonalAr ? ArmaFactor.SAR : ArmaFactor.SMA, seasonal);
        return all;
    }

    /** Solves Yule and Walker's equations for an AR factor, and ρ₁ = θ/(1 + θ²) for an MA factor's first term. */
    private void fill(double[] all, ArmaFactor factor, double[] rho) {
        int order = space.order(factor);
        if (order > 0 && factor.isAutoregressive()) {
            double[] partials = Arrays.copyOfRange(Autocorrelations.partial(rho), 1, order + 1);
            space.set(all, factor, Polynomials.fromPartialAutocorrelations(partials));
        } else if (order > 0) {
            double theta = 2 * rho[1] / (1 + Math.sqrt(Math.max(0, 1 - 4 * rho[1] * rho[1])));
            space.set(all, factor, new double[] {1, Math.max(-MAX_MA, Math.min(MAX_MA, theta))});
        }
    }

    /** Returns the autocorrelations about zero at multiples of a lag. */
    private static double[] correlations(double[] w, int step, int count) {
        double[] rho = new double[count + 1];
        double squares = LeastSquares.dot(w, w);
        rho[0] = 1;
        for (int k = 1; k <= count; k++) {
            double sum = 0;
            for (int t = k * step; t < w.length; t++) {
                sum += w[t] * w[t - k * step];
            }
            rho[k] = sum / squares;
        }
        return rho;
    }
}
