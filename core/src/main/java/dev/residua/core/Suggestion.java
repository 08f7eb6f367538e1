package dev.residua.core;

import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import java.util.List;

/** A remedy with the check that suggested it. */
record Suggestion(Remedy remedy, CheckOutcome source) {
    /** Returns the remedies of the checks that object, or that list outliers by a rule of their own. */
    static List<Suggestion> from(List<CheckOutcome> outcomes) {
        return outcomes.stream()
                .filter(outcome ->
                        outcome.objects() || !outcome.result().outliers().isEmpty())
                .flatMap(outcome -> outcome.result().remedies().stream().map(remedy -> new Suggestion(remedy, outcome)))
                .toList();
    }

    /** Returns what rival remedies share. Those for an unnamed {@link Cause#OTHER} are related only within one check. */
    String cause() {
        return remedy.causeId().equals("other") ? "other " + source.info().id() : remedy.causeId();
    }

    /** Returns the stated support, or for a remedy without one a cautious guess from its check's p-value. */
    double support(int n) {
        return remedy.support(n)
                .orElseGet(() -> Math.min(0, -Math.log(source.pValue().orElse(1)) - Math.log(n)));
    }
}
