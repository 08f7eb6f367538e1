package dev.residua.arima;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArmaFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Guesses at the ARMA coefficients, from the autocorrelations of the differenced series. */
final class StartingValues {
    private static final double MAX_MA = 0.8;

    /** For factors of which one has order 1. */
    private static final List<RootPair> REAL_PAIRS = List.of(
            new RootPair(180, 0.5, 0.5),
            new RootPair(0, 0.9, 0.8),
            new RootPair(0, 0.7, 0.95),
            new RootPair(180, 0.85, 0.95));

    /** For higher orders. They were picked greedily, by the maxima that each adds for its work. */
    private static final List<RootPair> PAIRS = List.of(
            new RootPair(0, 0.85, 0.97, true),
            new RootPair(180, 0.5, 0.5),
            new RootPair(45, 0.9, 0.7),
            new RootPair(120, 0.8, 0.9),
            new RootPair(15, 0.8, 0.9),
            new RootPair(165, 0.8, 0.9),
            new RootPair(90, 0.8, 0.9),
            new RootPair(180, 0.97, 0.9, true),
            new RootPair(5, 0.8, 0.9),
            new RootPair(60, 0.93, 0.97),
            new RootPair(135, 0.93, 0.97),
            new RootPair(30, 0.93, 0.97));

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

    /**
     * Returns variations on a fit that put nearly cancelling roots into a pair of AR and MA factors, the most often
     * useful first. Such roots model a narrow peak or trough of the spectrum, and each place for one can be a maximum.
     */
    List<double[]> nearlyCancelling(double[] fit, boolean inSeasonalFactors) {
        ArmaFactor ar = inSeasonalFactors ? ArmaFactor.SAR : ArmaFactor.AR;
        ArmaFactor ma = inSeasonalFactors ? ArmaFactor.SMA : ArmaFactor.MA;
        List<double[]> starts = new ArrayList<>();
        int least = Math.min(space.order(ar), space.order(ma));
        for (RootPair pair : least == 0 ? List.<RootPair>of() : least == 1 ? REAL_PAIRS : PAIRS) {
            // What the pair leaves of the orders takes the ordinary guess.
            boolean restIsAr = space.order(ar) > pair.degree() && !pair.besideMa();
            double[] rest = guess(restIsAr, restIsAr);
            double[] start = fit.clone();
            space.set(start, ar, pair.times(pair.arModulus(), ar, space.get(rest, ar)));
            space.set(start, ma, pair.times(pair.maModulus(), ma, space.get(rest, ma)));
            starts.add(start);
        }
        return starts;
    }

    /** Returns variations on a fit whose MA factor, of order 2 or more, has roots near the unit circle. */
    List<double[]> nearlyNonInvertible(double[] fit) {
        List<double[]> starts = new ArrayList<>();
        for (int angle : new int[] {0, 180, 60, 120}) {
            double[] start = fit.clone();
            RootPair pair = new RootPair(angle, 0, 0.95);
            space.set(start, ArmaFactor.MA, pair.times(pair.maModulus(), ArmaFactor.MA, space.get(fit, ArmaFactor.MA)));
            starts.add(start);
        }
        return starts;
    }

    private double[] guess(boolean regularAr, boolean seasonalAr) {
        double[] all = space.origin();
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

    /** Inverse AR and MA roots at one angle, in degrees, and whether the rest of the guess goes to the MA factor. */
    private record RootPair(int angle, double arModulus, double maModulus, boolean besideMa) {
        RootPair(int angle, double arModulus, double maModulus) {
            this(angle, arModulus, maModulus, false);
        }

        int degree() {
            return angle % 180 == 0 ? 1 : 2;
        }

        double[] times(double modulus, ArmaFactor factor, double[] rest) {
            double real = modulus * Math.cos(Math.toRadians(angle));
            double[] roots = degree() == 1 ? new double[] {1, -real} : new double[] {1, -2 * real, modulus * modulus};
            return Polynomials.multiply(roots, factor.polynomial(Arrays.copyOf(rest, rest.length - degree())));
        }
    }
}
