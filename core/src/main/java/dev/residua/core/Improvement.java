package dev.residua.core;

import dev.residua.core.advice.Prescription;
import dev.residua.core.calibration.Judgement;
import dev.residua.core.choice.Change;
import dev.residua.core.model.FittedModel;
import dev.residua.core.score.Policy;
import java.util.List;
import java.util.function.Function;

/**
 * The steps from a model to a better one, each with its evidence. Immutable.
 *
 * @since 1.0
 */
public final class Improvement {
    private final Diagnosis initial;
    private final List<Step> steps;

    Improvement(Diagnosis initial, List<Change> changes, Function<Judgement, Diagnosis> diagnose) {
        this.initial = initial;
        this.steps = changes.stream()
                .map(change -> new Step(change, diagnose.apply(change.after())))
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
                        .map(advice -> " Dropping the early data may help, but that is your decision: "
                                + advice.options().orElseThrow()
                                + " would do it.")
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
        return steps.size() >= Policy.MOST_IMPROVEMENTS
                ? "The search stopped at its limit of " + count + "."
                : "After " + count + " no further change of model helps.";
    }

    /** One change of model. */
    public static final class Step {
        private final Advice advice;
        private final String evidence;
        private final Diagnosis diagnosis;

        Step(Change change, Diagnosis diagnosis) {
            this.diagnosis = diagnosis;
            evidence = change.evidence();
            advice = new Advice(Prescription.of(change));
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
