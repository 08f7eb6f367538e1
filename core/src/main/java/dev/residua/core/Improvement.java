package dev.residua.core;

import dev.residua.core.check.Status;
import dev.residua.core.choice.Change;
import dev.residua.core.choice.Improver;
import dev.residua.core.model.FittedModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps from a model to a better one, each with its evidence. Immutable.
 *
 * @since 1.0
 */
public final class Improvement {
    private final Diagnosis initial;
    private final List<Step> steps;

    Improvement(Diagnosis initial, List<Change> changes) {
        this.initial = initial;
        this.steps = IntStream.range(0, changes.size())
                .mapToObj(i -> new Step(i == 0 ? initial : changes.get(i - 1).after(), changes.get(i)))
                .toList();
    }

    /** Returns the diagnosis of the model that was given. */
    public Diagnosis initial() {
        return initial;
    }

    /** Returns the changes, in order; none if the model was adequate or nothing helped. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns the diagnosis of the final model. After any step its p-values are optimistic. */
    public Diagnosis result() {
        return steps.isEmpty() ? initial : steps.get(steps.size() - 1).diagnosis();
    }

    /** Returns the final model. */
    public FittedModel model() {
        return result().model().orElseThrow();
    }

    /** Returns how the search ended, in one plain sentence, and in a second why it left the series whole, if that matters. */
    public String conclusion() {
        return ending()
                + result().advice().stream()
                        .filter(advice -> advice.span().isPresent())
                        .map(advice -> " Shortening the series is left to you: "
                                + advice.options().orElseThrow()
                                + " would do it, but discards data, which AICC cannot judge.")
                        .findFirst()
                        .orElse("");
    }

    private String ending() {
        boolean adequate = result().verdict().level() == Verdict.Level.ADEQUATE;
        if (steps.isEmpty()) {
            return adequate ? "The model is adequate, so it was left alone." : "No change of model helped.";
        }
        String count = steps.size() == 1 ? "1 step" : steps.size() + " steps";
        if (adequate) {
            return "The model is adequate after " + count + ".";
        }
        return steps.size() >= Improver.MAX_STEPS
                ? "The search stopped at its limit of " + count + "."
                : "After " + count + " no further change of model helps.";
    }

    /** One change of model. */
    public static final class Step {
        private final Advice advice;
        private final String evidence;
        private final Diagnosis diagnosis;

        Step(Diagnosis before, Change change) {
            diagnosis = change.after();
            evidence = change.evidence();
            List<String> cured = new ArrayList<>(failedIds(before));
            cured.removeAll(failedIds(diagnosis));
            String options = diagnosis
                    .model()
                    .orElseThrow()
                    .spec()
                    .toOptionsFrom(before.model().orElseThrow().spec());
            advice = new Advice(
                    change.suggestion().remedy(),
                    change.suggestion().source().info().id(),
                    options,
                    cured);
        }

        private static List<String> failedIds(Diagnosis diagnosis) {
            return diagnosis.checks().stream()
                    .filter(outcome -> outcome.status() == Status.FAIL)
                    .map(outcome -> outcome.info().id())
                    .toList();
        }

        /** Returns what was done and why. */
        public Advice advice() {
            return advice;
        }

        /** Returns what it gained, such as the fall in AICC, as a sentence. */
        public String evidence() {
            return evidence;
        }

        /** Returns the diagnosis of the changed model. */
        public Diagnosis diagnosis() {
            return diagnosis;
        }
    }
}
