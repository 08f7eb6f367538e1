package dev.residua.core.choice;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.score.Score;

/** Adopts a changing variance, and then heavy tails. */
final class ShockChoice {
    private final Engine engine;
    private final RegressorSearch search;
    private final Notes notes;

    ShockChoice(Engine engine, RegressorSearch search, Notes notes) {
        this.engine = engine;
        this.search = search;
        this.notes = notes;
    }

    /**
     * Outliers found under Gaussian shocks may be only their wild stretches or their tails, and hide both. So the shocks
     * are also judged without them, and outliers are then looked for again beside that model.
     */
    Draft choose(Draft draft) {
        Draft kept = withClearShocks(draft);
        Draft best = search.withoutOutliers(draft)
                .map(this::withClearShocks)
                .filter(bare -> bare.spec().modelsShocks())
                .map(search::withOutliers)
                .filter(afresh ->
                        Engine.canReplace(kept.model(), afresh.model()) && Score.leads(afresh.model(), kept.model()))
                .orElse(kept);
        if (best.spec().modelsShocks()) {
            notes.put(
                    Notes.Topic.SHOCKS,
                    "The errors are given " + describe(best.spec()) + ": the model then fits "
                            + Notes.howMuchBetter(best.model(), draft.model()) + ".");
        }
        return best;
    }

    private Draft withClearShocks(Draft draft) {
        FittedModel plain = draft.model();
        FittedModel model = CheckContext.of(plain)
                .bestVarianceRemedy()
                .flatMap(Remedy::model)
                .map(spec -> plain.withShocks(spec.variance(), Shocks.NORMAL))
                .filter(changing -> engine.accepts(plain, changing))
                .orElse(plain);
        // Tails that are lighter than the normal's gain nothing from a t.
        if (CheckContext.of(model).excessKurtosis() < 0) {
            return draft.with(model);
        }
        try {
            FittedModel heavy = model.withShocks(model.spec().variance(), Shocks.T);
            if (!engine.accepts(model, heavy)) {
                return draft.with(model);
            }
            // A few large shocks can pass for a changing variance, which has to hold beside the tails too.
            FittedModel steady = plain.withShocks(Variance.constant(), Shocks.T);
            return draft.with(Score.leads(heavy, steady) ? heavy : steady);
        } catch (ResiduaException tooShort) {
            return draft.with(model);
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
