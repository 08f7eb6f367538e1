package dev.residua.core.model;

import com.google.common.primitives.Booleans;
import com.google.common.primitives.Doubles;
import dev.residua.core.math.Polynomials;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Draws counts one after another, each about the prediction that the model makes from the draws before it. */
final class CountPaths {
    private final FittedModel model;
    private final CountModel counts;
    private final double[] ar;
    private final double[] ma;
    private final int[] arLags;
    private final int[] maLags;

    CountPaths(FittedModel model, CountModel counts) {
        this.model = model;
        this.counts = counts;
        ArimaProcess process = model.process();
        ar = Polynomials.multiply(process.differencingPolynomial(), process.arPolynomial());
        ma = process.maPolynomial();
        arLags = Polynomials.lags(ar);
        maLags = Polynomials.lags(ma);
    }

    /** Returns a series in place of the model's own, with its gaps. */
    double[] past(RandomGenerator random) {
        TimeSeries series = model.series();
        double[] effect = model.regressionEffect(series.length());
        double[] level = model.filter().colour(new double[effect.length], backcasts());
        Arrays.setAll(level, t -> level[t] + effect[t]);
        return draw(level, counts.dispersion(), random);
    }

    /** A first count of 0 says little about the level, so the starting levels are predicted from the values after them. */
    private double[] backcasts() {
        double[] errors = model.regressionErrors();
        double[] reversed = errors.clone();
        Doubles.reverse(reversed);
        ArimaFilter backward = ArimaFilter.of(model.process(), reversed);
        double[] predicted = backward.predict(reversed);
        int last = errors.length - 1;
        Arrays.setAll(errors, t -> backward.hasResidual(last - t) ? predicted[last - t] : errors[t]);
        return errors;
    }

    /**
     * Returns a source of futures, with {@code NaN} at closed steps.
     *
     * @param estimated whether the dispersion is in doubt too
     */
    Function<RandomGenerator, double[]> futures(Projection projection, boolean[] closed, boolean estimated) {
        int n = model.series().length();
        int firstOpen = Math.max(0, Booleans.indexOf(closed, false));
        ArimaFilter ahead = ArimaFilter.of(model.process(), Projection.withUnknownFuture(model, firstOpen + 1));
        double excess = ahead.relativeVariance(n + firstOpen) - 1;
        double doubt = Double.isFinite(excess) ? Math.sqrt(model.sigma2() * Math.max(0, excess)) : 0;
        double[] psi = model.process().psiWeights(closed.length);
        // With a difference, doubt about the present level lasts. Without, it fades as a shock does.
        double[] lasting = new double[closed.length];
        Arrays.setAll(lasting, i -> model.spec().isDifferenced() ? doubt : doubt * psi[Math.max(0, i - firstOpen)]);
        List<double[]> loadings =
                Stream.concat(projection.loadings.stream(), Stream.of(lasting)).toList();
        Dispersion fitted = counts.dispersion();
        double error = estimated ? counts.dispersionError() : 0;
        return random -> {
            double[] level = new double[closed.length];
            Arrays.setAll(level, i -> closed[i] ? Double.NaN : projection.means[i]);
            for (double[] loading : loadings) {
                double size = random.nextGaussian();
                Arrays.setAll(level, i -> level[i] + size * loading[i]);
            }
            double size = fitted.size() + (Double.isFinite(error) ? error * random.nextGaussian() : 0);
            return draw(level, new Dispersion(Math.max(0, size), fitted.power()), random);
        };
    }

    /** Takes the predictions that would hold without any shock, and {@code NaN} where nothing is to be drawn. */
    private double[] draw(double[] level, Dispersion dispersion, RandomGenerator random) {
        double[] values = new double[level.length];
        double[] departures = new double[level.length];
        double[] shocks = new double[level.length];
        for (int t = 0; t < values.length; t++) {
            double carried = sumOfLags(ma, maLags, shocks, t) - sumOfLags(ar, arLags, departures, t);
            double prediction = level[t] + carried;
            boolean isDrawn = !Double.isNaN(prediction);
            values[t] = isDrawn ? counts.about(prediction, 0, dispersion).quantile(random.nextDouble()) : Double.NaN;
            shocks[t] = isDrawn ? values[t] - prediction : 0;
            departures[t] = carried + shocks[t];
        }
        return values;
    }

    private static double sumOfLags(double[] polynomial, int[] lags, double[] values, int t) {
        double sum = 0;
        for (int lag : lags) {
            sum += lag > 0 && lag <= t ? polynomial[lag] * values[t - lag] : 0;
        }
        return sum;
    }
}
