package dev.residua.core.choice;

import dev.residua.core.CheckOutcome;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Status;
import dev.residua.core.model.ModelSpec;
import java.util.List;

/** A remedy with the check that suggested it. */
public record Suggestion(Remedy remedy, CheckOutcome source) {
    /** Returns the remedies of the checks that object, or that list outliers by a rule of their own. */
    public static List<Suggestion> from(List<CheckOutcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> outcome.status() == Status.FAIL
                        || outcome.status() == Status.WARN
                        || !outcome.result().outliers().isEmpty())
                .flatMap(outcome -> outcome.result().remedies().stream().map(remedy -> new Suggestion(remedy, outcome)))
                .toList();
    }

    /** Returns what rival remedies share. Those for an unnamed {@link Cause#OTHER} are related only within one check. */
    public String cause() {
        return remedy.causeId().equals("other") ? "other " + source.info().id() : remedy.causeId();
    }

    /** Returns the stated support, or for a remedy without one a cautious guess from its check's p-value. */
    public double support(int n) {
        return remedy.support(n)
                .orElseGet(() -> Math.min(0, -Math.log(source.pValue().orElse(1)) - Math.log(n)));
    }

    boolean isForOutliers() {
        return remedy.cause() == Cause.OUTLIER;
    }

    ModelSpec spec() {
        return remedy.model().orElseThrow();
    }
}
