package dev.residua.core.check;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Variance;
import dev.residua.core.score.Doubts;
import dev.residua.core.score.Policy;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The models of a changing variance, each fitted to the same residuals. One fault upsets most tests of variance and of
 * normality, so it is the likelihoods, and not the tests, that say which fault it is.
 */
final class VarianceRivals {
    private final Map<Variance.Kind, Optional<Remedy>> remedies = new EnumMap<>(Variance.Kind.class);
    private final Optional<FittedModel> current;
    private final boolean applicable;
    private final int n;

    VarianceRivals(CheckContext context) {
        n = context.n();
        applicable = context.model().isPresent();
        boolean degenerate = Doubts.areOftenZero(context.scaled());
        current = degenerate ? Optional.empty() : context.model().or(() -> asNoise(context));
    }

    private static Optional<FittedModel> asNoise(CheckContext context) {
        double scale = Math.hypot(context.mean(), context.standardDeviation());
        TimeSeries residuals = context.residuals().asSeries();
        TimeSeries scaled = residuals.withValues(
                Arrays.stream(residuals.values()).map(value -> value / scale).toArray());
        return attempt(
                () -> FittedModel.builder(scaled, ModelSpec.arima(0, 0, 0).withMean(false))
                        .build());
    }

    synchronized Optional<Remedy> of(Variance.Kind kind) {
        return remedies.computeIfAbsent(kind, key -> current.flatMap(model -> fit(model, kind)));
    }

    Optional<Remedy> best() {
        return Arrays.stream(Variance.Kind.values())
                .flatMap(kind -> of(kind).stream())
                .max(Comparator.comparingDouble(remedy -> remedy.support(n).orElse(Double.NEGATIVE_INFINITY)));
    }

    private Optional<Remedy> fit(FittedModel model, Variance.Kind kind) {
        if (kind == Variance.Kind.CONSTANT) {
            return Optional.empty();
        }
        return attempt(() -> model.withShocks(
                        Variance.parse(kind.name()), model.spec().shocks()))
                .filter(rival -> !rival.variance().equals(model.variance()))
                .map(rival -> {
                    Remedy remedy = Remedy.of(
                                    kind == Variance.Kind.GARCH ? Cause.VOLATILITY_CLUSTERING : Cause.CHANGING_VARIANCE,
                                    VarianceWords.of(rival))
                            .withGain(evidence(rival) - evidence(model), 0, 1);
                    return applicable ? remedy.withModel(rival.spec().withVariance(rival.variance())) : remedy;
                });
    }

    private double evidence(FittedModel model) {
        return model.logLikelihood() - Policy.priceOfShocks(model, n) / 2;
    }

    private static Optional<FittedModel> attempt(Supplier<FittedModel> model) {
        try {
            return Optional.of(model.get()).filter(fitted -> Double.isFinite(fitted.logLikelihood()));
        } catch (ResiduaException doesNotSuit) {
            return Optional.empty();
        }
    }
}
