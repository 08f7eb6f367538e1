package dev.residua.core.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.math.Tails;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * How a fitted model's series answers the input of a {@link TransferFunction}, on the transformed scale. Immutable.
 *
 * <p>A rise of the input by 1 for one period has an {@link #effect} at each later step. If the rise lasts, those add up to the
 * {@link #cumulative} effect, and in the end to the {@link #longRun} one. Standard errors are by the delta method, and are
 * absent where the model has none.
 *
 * @since 1.2.0
 */
public final class Response {
    /** Beyond this a decay is at the limit of an estimator's search. */
    private static final double LASTING = 0.995;

    private final TransferFunction function;
    private final int lags;

    /** The coefficients of the lags, then the decay. */
    private final double[] estimates;

    private final double[][] covariance;

    Response(TransferFunction function, FittedModel model, Covariance source) {
        this.function = function;
        lags = function.lastLag() - function.firstLag() + 1;
        List<String> names = function.coefficientNames(model.series()).subList(0, lags + 1);
        estimates = names.stream()
                .mapToDouble(name -> model.estimate(name).orElseThrow())
                .toArray();
        covariance = names.stream()
                .map(row -> names.stream()
                        .mapToDouble(column -> source.of(row, column))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the response to each transfer function of a model, in their order. */
    public static List<Response> in(FittedModel model) {
        List<String> free = model.freeCoefficientNames();
        Covariance known = (first, second) -> free.contains(first) && free.contains(second)
                ? model.covariance(first, second).orElse(Double.NaN)
                : 0;
        return TransferFunction.in(model.spec()).stream()
                .map(function -> new Response(function, model, known))
                .toList();
    }

    /** Returns the transfer function. */
    public TransferFunction function() {
        return function;
    }

    /** Returns the share of the effect that carries over from one step to the next. */
    public double decay() {
        return estimates[lags];
    }

    /** Returns the effect, so many steps later, of a rise by 1 that lasts one period. */
    public Coefficient effect(int lag) {
        return sumOfEffects("effect", lag, lag);
    }

    /** Returns the effect, so many steps later, of a rise by 1 that lasts. */
    public Coefficient cumulative(int lag) {
        return sumOfEffects("cumulative", 0, lag);
    }

    /** Returns Σω/(1 − δ): the final effect of a rise by 1 that lasts, and equally the sum of the effects of one that does not. */
    public Coefficient longRun() {
        double longRun = sumOfLags() / (1 - decay());
        double[] slopes = slopesOfRatio(longRun);
        double error = Math.sqrt(product(slopes, slopes)) / (1 - decay());
        return new Coefficient(function.name() + ".long-run", longRun, error, Coefficient.Origin.DERIVED);
    }

    /**
     * Returns the lower end of Fieller's interval for the long-run effect, which allows for its being a ratio.
     *
     * @param coverage such as 0.95
     * @return nothing if the standard errors are unknown, or the decay cannot be told from 1, so that there is no bound
     */
    public OptionalDouble lower(double coverage) {
        return bound(coverage, -1);
    }

    /** Returns the upper end of the interval whose other end is {@link #lower}. */
    public OptionalDouble upper(double coverage) {
        return bound(coverage, 1);
    }

    /** The interval holds each g for which Σω − g(1 − δ) is not significantly different from zero. */
    private OptionalDouble bound(double coverage, int sign) {
        checkArgument(coverage > 0 && coverage < 1, "the coverage must be between 0 and 1, not %s", coverage);
        double critical = Math.pow(Tails.normalQuantile((1 + coverage) / 2), 2);
        double[] ofSum = slopesOfRatio(0);
        double[] ofDecay = new double[lags + 1];
        ofDecay[lags] = 1;
        double rest = 1 - decay();
        double square = rest * rest - critical * product(ofDecay, ofDecay);
        double linear = sumOfLags() * rest + critical * product(ofSum, ofDecay);
        double constant = sumOfLags() * sumOfLags() - critical * product(ofSum, ofSum);
        return square > 0
                ? OptionalDouble.of((linear + sign * Math.sqrt(Math.max(0, linear * linear - square * constant)))
                        / square)
                : OptionalDouble.empty();
    }

    /** Returns the slopes of Σω − ratio·(1 − δ). */
    private double[] slopesOfRatio(double ratio) {
        double[] slopes = new double[lags + 1];
        for (int j = 0; j < slopes.length; j++) {
            slopes[j] = j < lags ? 1 : ratio;
        }
        return slopes;
    }

    private Coefficient sumOfEffects(String kind, int from, int to) {
        checkArgument(to >= 0, "the lag cannot be negative: %s", to);
        double sum = 0;
        double[] slopes = new double[lags + 1];
        for (int j = 0; j < lags; j++) {
            int own = function.firstLag() + j;
            for (int steps = Math.max(0, from - own); steps <= to - own; steps++) {
                double share = Math.pow(decay(), steps);
                sum += estimates[j] * share;
                slopes[j] += share;
                slopes[lags] += steps == 0 ? 0 : estimates[j] * steps * Math.pow(decay(), steps - 1.0);
            }
        }
        return new Coefficient(
                function.name() + "." + kind + to, sum, Math.sqrt(product(slopes, slopes)), Coefficient.Origin.DERIVED);
    }

    private double sumOfLags() {
        double sum = 0;
        for (int j = 0; j < lags; j++) {
            sum += estimates[j];
        }
        return sum;
    }

    private double product(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            for (int j = 0; j < right.length; j++) {
                sum += left[i] * covariance[i][j] * right[j];
            }
        }
        return sum;
    }

    static List<String> warnings(FittedModel model) {
        List<String> warnings = new ArrayList<>();
        for (TransferFunction function : TransferFunction.in(model.spec())) {
            String decay = function.decayName();
            if (!model.spec().fixed().containsKey(decay)
                    && Math.abs(model.estimate(decay).orElseThrow()) > LASTING) {
                warnings.add("The effect of " + function + " does not die away within the series, so its decay and"
                        + " its long-run effect mean little.");
            }
        }
        return warnings;
    }

    /** The covariance of two coefficients: zero if one is fixed, and {@code NaN} if it is unknown. */
    @FunctionalInterface
    interface Covariance {
        double of(String first, String second);
    }
}
