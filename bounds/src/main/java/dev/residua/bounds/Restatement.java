package dev.residua.bounds;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.Closure;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.OutlierType;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries a model over to what a remedy says about the values, less the terms that no longer have a meaning. */
final class Restatement {
    private Restatement() {}

    /** Outliers and the shocks' model were found among values that the model misread, so they go. */
    static ModelSpec withoutPatches(ModelSpec spec) {
        ModelSpec plain = spec.withVariance(Variance.constant());
        plain = plain.shocks() == Shocks.COUNTS ? plain : plain.withShocks(Shocks.NORMAL);
        for (Regressor regressor : spec.regressors()) {
            boolean passes = regressor
                    .outlierType()
                    .filter(type -> type != OutlierType.LS)
                    .isPresent();
            plain = passes ? plain.minus(regressor) : plain;
        }
        return plain;
    }

    /** Returns the model with more closed times. */
    static ModelSpec closing(CheckContext context, List<Closure> more) {
        FittedModel model = Family.model(context);
        ModelSpec spec = model.spec()
                .withClosures(Stream.concat(model.spec().closures().stream(), more.stream())
                        .toList());
        TimeSeries open = spec.prepare(model.series());
        for (Regressor regressor : model.spec().regressors()) {
            spec = isSpent(regressor, model, open) ? spec.minus(regressor) : spec;
        }
        return fittable(context, spec);
    }

    /** A regressor that only marked the closed times has one value at all the open ones. */
    private static boolean isSpent(Regressor regressor, FittedModel model, TimeSeries open) {
        return Arrays.stream(regressor.columns(model.series(), open.length(), model.process()))
                .allMatch(column -> IntStream.range(0, open.length())
                                .filter(t -> !Double.isNaN(open.value(t)))
                                .mapToDouble(t -> column[t])
                                .distinct()
                                .count()
                        <= 1);
    }

    /** Gives up the seasons, then the other terms, where too few values are left for them. */
    static ModelSpec fittable(CheckContext context, ModelSpec spec) {
        ModelSpec withoutSeasons = spec.withSeasonal(0, 0, 0).minus(Regressor.seasonal());
        return Stream.of(spec, withoutSeasons, flat(spec).withDifferences(Math.min(1, spec.differences()), 0))
                .filter(each -> canBeFitted(context, each))
                .findFirst()
                .orElse(spec);
    }

    /** Returns the random walk for the same values: its forecast is the last value, and its intervals widen. */
    static ModelSpec flat(ModelSpec spec) {
        return ModelSpec.arima(0, 1, 0).withClosures(spec.closures()).withRunningTotal(spec.isRunningTotal());
    }

    private static boolean canBeFitted(CheckContext context, ModelSpec spec) {
        FittedModel model = Family.model(context);
        try {
            spec.validate(spec.prepare(model.series()));
            return context.estimator()
                    .map(estimator -> Double.isFinite(
                            estimator.refit(model.series(), spec, model).logLikelihood()))
                    .orElse(true);
        } catch (ResiduaException doesNotSuit) {
            return false;
        }
    }
}
