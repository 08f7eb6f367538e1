package dev.residua.core;

import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import java.util.List;
import java.util.stream.Stream;

/**
 * The outcomes of all checks with their adjusted p-values, and how those were obtained.
 *
 * @param problems one line for each check that still counts, although its discrepancy failed
 */
record Judgement(List<CheckOutcome> outcomes, Calibration calibration, List<String> problems) {
    Judgement {
        outcomes = List.copyOf(outcomes);
        problems = List.copyOf(problems);
    }

    /** Takes the names of the checks that should have run but could not be loaded. */
    Verdict verdict(List<String> unloaded) {
        Verdict.Level level = Verdict.Level.ADEQUATE;
        for (CheckOutcome outcome : outcomes) {
            if (outcome.status() == Status.FAIL && level != Verdict.Level.INADEQUATE) {
                level = outcome.info().role() == Role.DEPENDENCE ? Verdict.Level.INADEQUATE : Verdict.Level.CAUTION;
            }
        }
        Stream<String> broken = outcomes.stream()
                .filter(outcome ->
                        outcome.status() == Status.ERROR && outcome.info().role() != Role.ADVISORY)
                .map(outcome -> outcome.info().id());
        return new Verdict(
                level,
                outcomes.stream()
                        .flatMapToDouble(outcome -> outcome.adjustedPValue().stream())
                        .min(),
                Stream.concat(broken, unloaded.stream()).toList());
    }
}
