package dev.residua.outliers;

import dev.residua.core.math.Tails;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.CountDistribution;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Shocks;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Restates an outlier's t for a model whose shocks change in variance or have heavy tails, as the t that would be as
 * surprising among plain Gaussian ones. The search's thresholds then hold as they are.
 *
 * <p>An outlier's score is Σ aₖeₖ over the residuals from its date on. Its variance follows from theirs. With tails of
 * Student's ν it exceeds a large x about as often as a normal does, plus Σ|aₖ|^ν times as often as one shock does. For
 * counts it is taken as a gamma with the same skewness, whose cube root is nearly normal (Wilson and Hilferty).
 */
final class LocalNoise {
    /** Later residuals count with their average variance. */
    private static final int EXACT_LAGS = 64;

    /** A weight with this share of the squares so far changes nothing. */
    private static final double NEGLIGIBLE = 1e-14;

    private static final double LEAST_TAIL = 1e-14;

    private final double sigma;
    private final double df;
    private final boolean areCounts;
    private final Map<OutlierType, double[]> skews = new EnumMap<>(OutlierType.class);
    private final Map<OutlierType, double[]> variances = new EnumMap<>(OutlierType.class);
    private final Map<OutlierType, double[]> tailWeights = new EnumMap<>(OutlierType.class);

    private LocalNoise(FittedModel model, Shapes shapes) {
        sigma = Math.sqrt(model.sigma2());
        df = model.estimate("df").orElse(Double.POSITIVE_INFINITY);
        areCounts = model.spec().shocks() == Shocks.COUNTS;
        int n = model.series().length();
        double[] relative = Arrays.stream(model.shockDeviations())
                .map(each -> Math.pow(each / sigma, 2))
                .toArray();

        double[] filter = GrossPrecision.reversed(
                ArimaFilter.of(model.process(), new double[n]).whitenTransposed(GrossPrecision.impulse(n - 1, n)));
        for (OutlierType type : shapes.options().typesAt(model.series().period())) {
            double[] weights = shapes.apply(type, filter);
            add(type, weights, relative);
            if (areCounts) {
                skews.put(type, skews(model, weights));
            }
        }
    }

    private static double[] skews(FittedModel model, double[] weights) {
        int n = model.series().length();
        double[] seconds = new double[n];
        double[] thirds = new double[n];
        for (int t = 0; t < n; t++) {
            CountDistribution count =
                    model.filter().hasResidual(t) ? model.countAt(t).orElseThrow() : null;
            seconds[t] = count == null ? 0 : count.variance();
            thirds[t] = count == null ? 0 : seconds[t] * (2 * seconds[t] / count.mean() - 1);
        }
        double[] skews = new double[n];
        for (int t = 0; t < n; t++) {
            double second = 0;
            double third = 0;
            for (int k = 0; k < Math.min(n - t, EXACT_LAGS); k++) {
                second += weights[k] * weights[k] * seconds[t + k];
                third += weights[k] * weights[k] * weights[k] * thirds[t + k];
            }
            skews[t] = second > 0 ? third / (second * Math.sqrt(second)) : 0;
        }
        return skews;
    }

    /** Returns nothing for plain shocks. Empirical ones are judged by the t that fits them best. */
    static Optional<LocalNoise> of(FittedModel model, Shapes shapes) {
        ModelSpec spec = model.spec();
        return spec.modelsShocks()
                ? Optional.of(new LocalNoise(
                        spec.shocks() == Shocks.EMPIRICAL ? model.withShocks(spec.variance(), Shocks.T) : model,
                        shapes))
                : Optional.empty();
    }

    private void add(OutlierType type, double[] weights, double[] relative) {
        int n = relative.length;
        double[] variance = new double[n];
        double[] tailWeight = new double[n];
        int reach = Math.min(n, EXACT_LAGS);
        double nearSquares = 0;
        for (int k = 0; k < reach; k++) {
            double square = weights[k] * weights[k];
            nearSquares += square;
            for (int t = 0; t < n - k && square > NEGLIGIBLE * nearSquares; t++) {
                variance[t] += square * relative[t + k];
            }
        }
        double squares = 0;
        double powers = 0;
        double distantVariances = 0;
        for (int t = n - 1; t >= 0; t--) {
            int count = n - t;
            double square = weights[count - 1] * weights[count - 1];
            squares += square;
            if (count > EXACT_LAGS) {
                distantVariances += relative[t + EXACT_LAGS];
                variance[t] += Math.max(0, squares - nearSquares) * distantVariances / (count - EXACT_LAGS);
            }
            variance[t] /= squares;
            if (Double.isFinite(df) && (count == 1 || square > NEGLIGIBLE * squares)) {
                powers += Math.pow(square, df / 2);
                tailWeight[t] = Math.min(1, powers / Math.pow(squares, df / 2));
            } else if (count > 1) {
                tailWeight[t] = tailWeight[t + 1];
            }
        }
        variances.put(type, variance);
        tailWeights.put(type, tailWeight);
    }

    /**
     * Allows for the variance alone, which gives an upper bound on {@link #restated}. A t distribution, like that of counts, has a scale that
     * outliers barely move, so it is kept where a Gaussian σ falls with each one.
     */
    double standardised(Event event, double t, double sigmaOfT) {
        return t
                * (Double.isFinite(df) || areCounts ? sigmaOfT / sigma : 1)
                / Math.sqrt(Objects.requireNonNull(variances.get(event.type()))[event.index()]);
    }

    /** Takes a t that was measured against {@code sigmaOfT}, in the units of the transformed series. */
    double restated(Event event, double t, double sigmaOfT) {
        double size = Math.abs(standardised(event, t, sigmaOfT));
        if (areCounts) {
            double skew = Math.signum(t) * Objects.requireNonNull(skews.get(event.type()))[event.index()];
            double normal = skew > 0 ? 6 / skew * (Math.cbrt(1 + skew * size / 2) - 1) + skew / 6 : size;
            return Math.copySign(Math.min(size, normal), t);
        }
        if (Double.isInfinite(df)) {
            return Math.copySign(size, t);
        }
        double weight = Objects.requireNonNull(tailWeights.get(event.type()))[event.index()];
        double tail = (1 - weight) * Tails.twoSidedNormal(size)
                + weight * Tails.twoSidedStudent(size * Math.sqrt(df / (df - 2)), df);
        // Beyond the range of the quantile function, z² is about −2 ln p less a constant that joins the two.
        double equivalent = tail > LEAST_TAIL
                ? -Tails.normalQuantile(tail / 2)
                : Math.sqrt(-2 * Math.log(Math.max(tail, Double.MIN_NORMAL)) - 4.5);
        return Math.copySign(Math.min(size, equivalent), t);
    }
}
