package dev.residua.core.calibration;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.discovery.Registered;
import dev.residua.core.task.Attempt;
import dev.residua.core.task.Log;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** A check's result, and what it counts for among all the others. */
public record Outcome(
        Registered source, CheckResult result, Status status, OptionalDouble pValue, OptionalDouble adjustedPValue) {
    /** Runs a check so that nothing it throws reaches the caller. The outcome has no say in the verdict yet. */
    public static Outcome of(Registered source, CheckContext context) {
        return of(source, context, () -> source.check().run(context));
    }

    /** Does the same for the choice of a model. */
    static Outcome ofProposal(Registered source, CheckContext context) {
        return of(
                source,
                context,
                () -> source.info()
                        .unmetNeed(context)
                        .map(CheckResult::skipped)
                        .orElseGet(() -> source.check().propose(context)));
    }

    private static Outcome of(Registered source, CheckContext context, Supplier<CheckResult> call) {
        return Attempt.of(() -> alone(source, context, call.get()), failure -> {
            Log.debug("the check " + source.info().id() + " failed", failure);
            return failed(source, Log.describe(failure));
        });
    }

    static Outcome failed(Registered source, String reason) {
        CheckResult failure = CheckResult.builder("The check failed in " + source.plugin() + ": " + reason)
                .build();
        return new Outcome(source, failure, Status.ERROR, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static Outcome alone(Registered source, CheckContext context, CheckResult result) {
        Objects.requireNonNull(result, "evaluate() returned null");
        Status alone = result.status(context.alpha());
        boolean warns = alone == Status.FAIL || result.measure(Measure.CAVEAT).isPresent();
        return new Outcome(source, result, warns ? Status.WARN : alone, result.pValue(), OptionalDouble.empty());
    }

    Outcome judged(double p, double adjusted, double alpha) {
        Status judged = adjusted <= alpha ? Status.FAIL : p <= alpha || hasCaveat() ? Status.WARN : Status.PASS;
        return new Outcome(source, result, judged, OptionalDouble.of(p), OptionalDouble.of(adjusted));
    }

    /** Returns whether the check casts doubt on the coefficients, whatever its p-value. */
    public boolean hasCaveat() {
        return result.measure(Measure.CAVEAT).isPresent();
    }

    boolean bearsOnVerdict() {
        return info().role() != Role.ADVISORY && status != Status.SKIPPED && status != Status.ERROR;
    }

    public CheckInfo info() {
        return source.info();
    }
}
