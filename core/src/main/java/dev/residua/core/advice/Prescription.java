package dev.residua.core.advice;

import dev.residua.core.calibration.Outcome;
import dev.residua.core.check.Cause;
import dev.residua.core.check.Remedy;
import dev.residua.core.choice.Change;
import dev.residua.core.choice.Suggestion;
import dev.residua.core.choice.Trial;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One piece of advice.
 *
 * @param options those that apply it; empty if it cannot be applied
 * @param explains the ids of the failed checks that it accounts for
 */
public record Prescription(
        Remedy remedy,
        String checkId,
        String options,
        List<String> explains,
        Optional<Span> span,
        Optional<Worth> worth) {
    /** What is worth doing and can be done comes first, then what is wrong but has no option; each kind in order of gain. */
    static final Comparator<Prescription> BEST_FIRST = Comparator.comparing((Prescription each) -> !each.matters())
            .thenComparing(each -> each.options.isEmpty())
            .thenComparing(each -> !each.matters() && each.explains.isEmpty())
            .thenComparingDouble(
                    each -> -each.worth.map(gain -> gain.overall().orElse(0)).orElse(0.0));

    /** Returns the advice that a step of {@code improve} followed. */
    public static Prescription of(Change change) {
        Trial trial = change.trial();
        List<String> cured = new ArrayList<>(ids(change.before().failed()));
        cured.removeAll(ids(change.after().failed()));
        return new Prescription(
                trial.suggestion().remedy(),
                trial.suggestion().source().info().id(),
                trial.after().spec().toOptionsFrom(trial.before().spec()),
                List.copyOf(cured),
                Optional.empty(),
                Optional.empty());
    }

    /** Such a change has no gain, as the two models do not predict the same kind of value. */
    static Prescription ofValues(Suggestion suggestion, ModelSpec present, List<Outcome> failed) {
        String options = suggestion.remedy().model().orElseThrow().toOptionsFrom(present);
        return new Prescription(
                suggestion.remedy(),
                suggestion.source().info().id(),
                options,
                ids(failed),
                Optional.empty(),
                Optional.empty());
    }

    /** Keeps lesser advice from passing for the answer where failed checks offer none. */
    static Prescription noneFor(List<Outcome> failed) {
        Remedy none = Remedy.of(Cause.OTHER, "Residua knows no remedy for this fault.");
        return new Prescription(none, failed.get(0).info().id(), "", ids(failed), Optional.empty(), Optional.empty());
    }

    static List<String> ids(List<Outcome> outcomes) {
        return outcomes.stream().map(outcome -> outcome.info().id()).toList();
    }

    /** A failure whose size is not known has to be taken as one that matters. */
    public boolean matters() {
        return worth.map(gain -> !gain.isNegligible()).orElse(!explains.isEmpty());
    }
}
