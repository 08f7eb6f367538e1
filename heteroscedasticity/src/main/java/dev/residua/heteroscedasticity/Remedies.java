package dev.residua.heteroscedasticity;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.Variance;
import java.util.Optional;

/** Offers the variance model that a check looks for, and beside it any rival that explains the residuals better. */
final class Remedies {
    /** Above this a check will not object even once calibrated, so fitting the rivals would be wasted. */
    private static final double WORTH_THE_RIVALS = 0.25;

    private Remedies() {}

    /** Completes a result. The words stand in where no model of that kind can be fitted, or the model has one already. */
    static CheckResult offer(CheckResult.Builder result, CheckContext context, Variance.Kind kind, Remedy inWords) {
        if (result.build().pValue().orElse(1) > Math.max(WORTH_THE_RIVALS, 2 * context.alpha())) {
            return result.remedy(inWords).build();
        }
        Optional<Remedy> own = context.varianceRemedy(kind);
        result.remedy(own.orElse(inWords));
        context.bestVarianceRemedy()
                .filter(best -> !own.equals(Optional.of(best)))
                .ifPresent(result::remedy);
        // In a series that grows, a variance that follows the level also follows the time.
        if (kind == Variance.Kind.TREND || kind == Variance.Kind.BREAK) {
            double toBeat = context.bestVarianceRemedy()
                    .map(best -> support(best, context))
                    .orElse(0.0);
            VarianceLevel.transform(context)
                    .filter(transform -> support(transform, context) > Math.max(0, toBeat))
                    .ifPresent(result::remedy);
        }
        return result.build();
    }

    private static double support(Remedy remedy, CheckContext context) {
        return remedy.support(context.n()).orElse(0);
    }
}
