package dev.residua.core.calibration;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.check.Status;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The outcomes of all checks on one model, with their adjusted p-values and what those rest on.
 *
 * @param problems one line for each check that still counts, although its discrepancy failed
 */
public record Judgement(CheckContext context, List<Outcome> outcomes, Basis basis, List<String> problems) {
    public Judgement {
        outcomes = List.copyOf(outcomes);
        problems = List.copyOf(problems);
    }

    public List<Outcome> failed() {
        return outcomes.stream()
                .filter(outcome -> outcome.status() == Status.FAIL)
                .toList();
    }

    public boolean objects() {
        return !failed().isEmpty();
    }

    public boolean findsDependence() {
        return failed().stream().anyMatch(outcome -> outcome.info().role() == Role.DEPENDENCE);
    }

    /** Returns whether a failed check finds that this kind of model does not suit the values. */
    public boolean findsUnsuitable() {
        return failed().stream()
                .flatMap(outcome -> outcome.result().remedies().stream())
                .anyMatch(remedy -> remedy.stage() == Stage.VALUES);
    }

    /** Returns whether this verdict is of a worse level than another, or alone has a caveat. */
    public boolean isWorseThan(Judgement other) {
        return (findsDependence() && !other.findsDependence())
                || (objects() && !other.objects())
                || (hasCaveat() && !other.hasCaveat());
    }

    private boolean hasCaveat() {
        return outcomes.stream().anyMatch(Outcome::hasCaveat);
    }

    public OptionalDouble pValue() {
        return outcomes.stream()
                .flatMapToDouble(outcome -> outcome.adjustedPValue().stream())
                .min();
    }

    /** Returns the ids of the checks that should have had a say, but threw. */
    public Stream<String> broken() {
        return outcomes.stream()
                .filter(outcome ->
                        outcome.status() == Status.ERROR && outcome.info().role() != Role.ADVISORY)
                .map(outcome -> outcome.info().id());
    }
}
