package dev.residua.overfitting.terms;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.InformationCriteria;
import dev.residua.core.model.ModelSpec;
import java.util.Optional;

/** Fits the models that a check compares with the one at hand, where that is possible and affordable. */
public final class Refits {
    /** About 1,000 times the work of the airline model on 12 years of months. */
    private static final double MAX_WORK = 1e7;

    private Refits() {}

    /** Returns whether there is an estimator, and the model is small enough to be refitted several times. */
    public static boolean arePossible(CheckContext context) {
        FittedModel model = context.model().orElseThrow();
        return context.estimator().isPresent() && model.spec().fitCost(model.series()) <= MAX_WORK;
    }

    /** Fits {@code spec} from the estimates of the model at hand. */
    public static Optional<FittedModel> of(CheckContext context, ModelSpec spec) {
        return from(context, spec, context.model().orElseThrow());
    }

    public static Optional<FittedModel> from(CheckContext context, ModelSpec spec, FittedModel start) {
        try {
            return arePossible(context)
                    ? Optional.of(context.estimator().orElseThrow().refit(start.series(), spec, start))
                    : Optional.empty();
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    /** Returns words such as "lowers AICC by 3.1". */
    public static String describeAiccChange(double change, boolean exact) {
        return (change < 0 ? "lowers" : "raises") + " AICC by " + (exact ? "" : "about ")
                + Numbers.fixed(Math.abs(change), 1);
    }

    /** Returns the change in AICC if the log-likelihood rose by {@code gain} with {@code added} more parameters. */
    public static double aiccChange(FittedModel model, double gain, int added) {
        int parameters = model.parameterCount() + added;
        int n = model.effectiveObservations();
        return n <= parameters + 1
                ? Double.POSITIVE_INFINITY
                : InformationCriteria.of(gain, parameters, n).aicc()
                        - InformationCriteria.of(0, model.parameterCount(), n).aicc();
    }
}
