package dev.residua.core.choice;

import dev.residua.core.calibration.Outcome;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import dev.residua.core.model.ModelSpec;
import java.util.List;

/**
 * A remedy with the check that suggested it.
 *
 * @param ahead the remedies that this one must not outrank
 */
public record Suggestion(Remedy remedy, Outcome source, List<Remedy> ahead) {
    public Suggestion(Remedy remedy, Outcome source) {
        this(remedy, source, List.of());
    }

    /** Returns the remedies of the checks that object, or that list outliers by a rule of their own. */
    public static List<Suggestion> from(List<Outcome> outcomes) {
        // A missing cycle or holiday makes the spread uneven and the tails heavy, and modelling those would only hide
        // it.
        List<Remedy> effects = outcomes.stream()
                .filter(outcome -> outcome.status() == Status.FAIL)
                .flatMap(outcome -> outcome.result().remedies().stream())
                .filter(remedy -> remedy.stage() == Stage.REGRESSION && remedy.cause() != Cause.OUTLIER)
                .toList();
        return outcomes.stream()
                .filter(outcome -> outcome.status() == Status.FAIL
                        || outcome.status() == Status.WARN
                        || !outcome.result().outliers().isEmpty())
                .flatMap(outcome -> outcome.result().remedies().stream()
                        .map(remedy ->
                                new Suggestion(remedy, outcome, remedy.stage() == Stage.SHOCKS ? effects : List.of())))
                .toList();
    }

    /** Returns what rival remedies share. Those for an unnamed {@link Cause#OTHER} are related only within one check. */
    public String cause() {
        return remedy.causeId().equals("other") ? "other " + source.info().id() : remedy.causeId();
    }

    /** Returns the stated support, or for a remedy without one a cautious guess from its check's p-value. */
    public double support(int n) {
        double own = remedy.support(n)
                .orElseGet(() -> Math.min(0, -Math.log(source.pValue().orElse(1)) - Math.log(n)));
        double cap = ahead.stream()
                .mapToDouble(other -> other.support(n).orElse(0))
                .max()
                .orElse(0);
        // Just below the cap, and still in their own order.
        return cap > 1 && own > cap - 1 ? cap - 1 / (own - cap + 2) : own;
    }

    /** Returns the points that the search behind the remedy must pay, beyond the score's own prices for dates. */
    public double searchPrice() {
        boolean isPricedByScore = isForOutliers() || remedy.stage() == Stage.SHOCKS;
        return isPricedByScore ? 0 : 2 * remedy.searchCost();
    }

    /** Returns whether the coefficients cannot be trusted without this remedy, so that it need not predict better. */
    public boolean isPrecaution() {
        return source.hasCaveat();
    }

    /** Such a remedy is taken on its check's evidence, before all others. */
    public boolean isForValues() {
        return remedy.stage() == Stage.VALUES;
    }

    public boolean isForOutliers() {
        return remedy.cause() == Cause.OUTLIER;
    }

    ModelSpec spec() {
        return remedy.model().orElseThrow();
    }
}
