package dev.residua.core.check;

import com.google.common.base.Suppliers;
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
    private final Map<Variance.Kind, Optional<Rival>> rivals = new EnumMap<>(Variance.Kind.class);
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

    Optional<Remedy> of(Variance.Kind kind) {
        return rival(kind).map(rival -> rival.remedy().get());
    }

    Optional<Remedy> best() {
        return Arrays.stream(Variance.Kind.values())
                .flatMap(kind -> rival(kind).stream())
                .max(Comparator.comparingDouble(Rival::gain))
                .map(rival -> rival.remedy().get());
    }

    private synchronized Optional<Rival> rival(Variance.Kind kind) {
        return rivals.computeIfAbsent(kind, key -> current.flatMap(model -> fit(model, kind)));
    }

    private Optional<Rival> fit(FittedModel model, Variance.Kind kind) {
        if (kind == Variance.Kind.CONSTANT) {
            return Optional.empty();
        }
        return attempt(() -> model.withShocks(
                        Variance.parse(kind.name()), model.spec().shocks()))
                .filter(fitted -> !fitted.variance().equals(model.variance()))
                .map(fitted -> {
                    double gain = evidence(fitted) - evidence(model);
                    return new Rival(gain, Suppliers.memoize(() -> remedy(fitted, gain)));
                });
    }

    private Remedy remedy(FittedModel fitted, double gain) {
        Variance variance = fitted.variance();
        Cause cause = variance.kind() == Variance.Kind.GARCH ? Cause.VOLATILITY_CLUSTERING : Cause.CHANGING_VARIANCE;
        Remedy remedy = Remedy.of(cause, VarianceWords.of(fitted)).withGain(gain, 0, 1);
        return applicable ? remedy.withModel(fitted.spec().withVariance(variance)) : remedy;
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

    /** Most rivals lose, and are never put into words. */
    private record Rival(double gain, Supplier<Remedy> remedy) {}
}
