package dev.residua.core.choice;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import java.util.function.Function;
import java.util.stream.Stream;

/** Adopts a changing variance, and then heavy tails, each only on strong evidence. */
final class ShockChoice {
    /** A log Bayes factor of 3 is strong evidence on Kass and Raftery's (1995) scale. */
    private static final double CLEAR_SUPPORT = 3;

    private final RegressorSearch search;
    private final Function<FittedModel, Draft> outliersBeside;

    ShockChoice(RegressorSearch search, Function<FittedModel, Draft> outliersBeside) {
        this.outliersBeside = outliersBeside;
        this.search = search;
    }

    /**
     * Outliers found under Gaussian shocks may be only their wild stretches or their tails, and hide both. So the shocks
     * are also judged without them, and outliers are then looked for again beside that model.
     */
    Decision choose(Draft draft) {
        Draft kept = draft.with(withClearShocks(draft.model()));
        Draft best = search.withoutOutliers(draft.model())
                .map(ShockChoice::withClearShocks)
                .filter(bare -> bare.spec().modelsShocks())
                .map(outliersBeside)
                .filter(afresh -> afresh.spec().modelsShocks() && Rivalry.bicLead(afresh.model(), kept.model()) > 0)
                .map(afresh -> new Draft(
                        afresh.model(),
                        Stream.concat(
                                        draft.adopted().stream().filter(each -> !each.isForOutliers()),
                                        afresh.adopted().stream())
                                .toList()))
                .orElse(kept);
        return new Decision(
                best,
                best.spec().modelsShocks()
                        ? "The shocks get " + describe(best.spec()) + ", which lowers BIC by "
                                + Numbers.fixed(Rivalry.bicLead(best.model(), draft.model()), 1) + "."
                        : "");
    }

    private static FittedModel withClearShocks(FittedModel plain) {
        FittedModel model = CheckContext.of(plain)
                .bestVarianceRemedy()
                .filter(remedy -> remedy.support(plain.effectiveObservations()).orElse(0) > CLEAR_SUPPORT)
                .flatMap(Remedy::model)
                .map(spec -> plain.withShocks(spec.variance(), Shocks.NORMAL))
                .orElse(plain);
        // Tails that are lighter than the normal's gain nothing from a t.
        if (CheckContext.of(model).excessKurtosis() < 0) {
            return model;
        }
        try {
            FittedModel heavy = model.withShocks(model.spec().variance(), Shocks.T);
            if (Rivalry.bicLead(heavy, model) <= 2 * CLEAR_SUPPORT) {
                return model;
            }
            // A few large shocks can pass for a changing variance, which has to hold beside the tails too.
            FittedModel steady = plain.withShocks(Variance.constant(), Shocks.T);
            return Rivalry.bicLead(heavy, steady) > 0 ? heavy : steady;
        } catch (ResiduaException tooShort) {
            return model;
        }
    }

    private static String describe(ModelSpec spec) {
        String variance = switch (spec.variance().kind()) {
            case CONSTANT -> "";
            case GARCH -> "a GARCH variance";
            case SEASONAL -> "a variance for each season";
            case TREND -> "a trend in their variance";
            case BREAK ->
                "a change of variance at "
                        + String.join(" and ", spec.variance().dates());
        };
        return spec.shocks() == Shocks.NORMAL
                ? variance
                : variance.isEmpty() ? "heavy tails" : variance + " and heavy tails";
    }
}
