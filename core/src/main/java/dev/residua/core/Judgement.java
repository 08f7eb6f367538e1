package dev.residua.core;

import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import java.util.List;

/** The outcomes of all checks with their adjusted p-values, and how those were obtained. */
record Judgement(List<CheckOutcome> outcomes, Calibration calibration) {
    Judgement {
        outcomes = List.copyOf(outcomes);
    }

    Verdict verdict() {
        Verdict.Level level = Verdict.Level.ADEQUATE;
        for (CheckOutcome outcome : outcomes) {
            if (outcome.status() == Status.FAIL && level != Verdict.Level.INADEQUATE) {
                level = outcome.info().role() == Role.DEPENDENCE ? Verdict.Level.INADEQUATE : Verdict.Level.CAUTION;
            }
        }
        return new Verdict(
                level,
                outcomes.stream()
                        .flatMapToDouble(outcome -> outcome.adjustedPValue().stream())
                        .min());
    }
}
