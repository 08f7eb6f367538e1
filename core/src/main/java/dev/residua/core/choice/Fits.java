package dev.residua.core.choice;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.task.Threads;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Fits models to one series, each at most once. One that cannot be fitted is simply no candidate. */
final class Fits {
    private final TimeSeries series;
    private final ModelEstimator estimator;
    private final Map<ModelSpec, Optional<FittedModel>> fresh = new HashMap<>();
    private final Map<ModelSpec, Optional<FittedModel>> continued = new HashMap<>();

    Fits(TimeSeries series, ModelEstimator estimator) {
        this.series = series;
        this.estimator = estimator;
    }

    TimeSeries series() {
        return series;
    }

    ModelEstimator estimator() {
        return estimator;
    }

    /** Fits a model that has no alternative, so that a failure is thrown with the estimator's reason. */
    FittedModel required(ModelSpec spec) {
        return of(spec).orElseGet(() -> estimator.fit(series, spec));
    }

    Optional<FittedModel> of(ModelSpec spec) {
        return fresh.computeIfAbsent(spec, key -> attempt(() -> estimator.fit(series, spec)));
    }

    /** Climbs from the estimates of a similar model, which is quicker than {@link #of} but may miss a higher maximum. */
    Optional<FittedModel> near(FittedModel start, ModelSpec spec) {
        if (fresh.containsKey(spec)) {
            return of(spec);
        }
        return continued.computeIfAbsent(
                spec,
                key -> attempt(() -> withPlainShocks(spec)
                        .map(plain -> plain.withShocks(spec.variance(), spec.shocks()))
                        .orElseGet(() -> estimator.refit(series, spec, start))));
    }

    /** The variance and the tails are fitted to the residuals, so a fit without them has done the rest already. */
    private Optional<FittedModel> withPlainShocks(ModelSpec spec) {
        if (!spec.modelsShocks() || spec.shocks() == Shocks.COUNTS) {
            return Optional.empty();
        }
        ModelSpec plain = spec.withVariance(Variance.constant()).withShocks(Shocks.NORMAL);
        return plain.fixed().equals(spec.fixed())
                ? fresh.getOrDefault(plain, continued.getOrDefault(plain, Optional.empty()))
                : Optional.empty();
    }

    /** Takes the better of {@link #of} and {@link #near}, if it has converged. */
    Optional<FittedModel> beside(FittedModel neighbour, ModelSpec spec) {
        return attempt(() -> estimator.fitBeside(neighbour, spec)).filter(FittedModel::converged);
    }

    private static Optional<FittedModel> attempt(Supplier<FittedModel> fit) {
        Threads.checkNotInterrupted();
        try {
            return Optional.of(fit.get()).filter(model -> Double.isFinite(model.logLikelihood()));
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }
}
