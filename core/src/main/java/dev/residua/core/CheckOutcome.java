package dev.residua.core;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * A check's result as judged among all the others. Immutable.
 *
 * @since 1.0
 */
public final class CheckOutcome {
    private final Registered source;
    private final CheckResult result;
    private final Status status;
    private final OptionalDouble pValue;
    private final OptionalDouble adjustedPValue;

    private CheckOutcome(
            Registered source,
            CheckResult result,
            Status status,
            OptionalDouble pValue,
            OptionalDouble adjustedPValue) {
        this.source = source;
        this.result = result;
        this.status = status;
        this.pValue = pValue;
        this.adjustedPValue = adjustedPValue;
    }

    /** Runs a check so that nothing it throws reaches the caller. The outcome has no say in the verdict yet. */
    static CheckOutcome of(Registered source, CheckContext context) {
        return of(source, context, () -> source.check().run(context));
    }

    /** Does the same for the choice of a model. */
    static CheckOutcome ofProposal(Registered source, CheckContext context) {
        return of(
                source,
                context,
                () -> source.info()
                        .unmetNeed(context)
                        .map(CheckResult::skipped)
                        .orElseGet(() -> source.check().propose(context)));
    }

    private static CheckOutcome of(Registered source, CheckContext context, Supplier<CheckResult> call) {
        return Attempt.of(() -> alone(source, context, call.get()), failure -> {
            Log.debug("the check " + source.info().id() + " failed", failure);
            return failed(source, Log.describe(failure));
        });
    }

    static CheckOutcome failed(Registered source, String reason) {
        CheckResult failure = CheckResult.builder("The check failed in " + source.plugin() + ": " + reason)
                .build();
        return new CheckOutcome(source, failure, Status.ERROR, OptionalDouble.empty(), OptionalDouble.empty());
    }

    private static CheckOutcome alone(Registered source, CheckContext context, CheckResult result) {
        Objects.requireNonNull(result, "evaluate() returned null");
        Status alone = result.status(context.alpha());
        return new CheckOutcome(
                source, result, alone == Status.FAIL ? Status.WARN : alone, result.pValue(), OptionalDouble.empty());
    }

    CheckOutcome judged(double p, double adjusted, double alpha) {
        Status judged = adjusted <= alpha ? Status.FAIL : p <= alpha ? Status.WARN : Status.PASS;
        return new CheckOutcome(source, result, judged, OptionalDouble.of(p), OptionalDouble.of(adjusted));
    }

    boolean bearsOnVerdict() {
        return info().role() != Role.ADVISORY && status != Status.SKIPPED && status != Status.ERROR;
    }

    Registered source() {
        return source;
    }

    /** Returns what the check is. */
    public CheckInfo info() {
        return source.info();
    }

    /** Returns the plugin that supplied it. */
    public Plugin plugin() {
        return source.plugin();
    }

    /** Returns what it found, with its own asymptotic p-value. */
    public CheckResult result() {
        return result;
    }

    /**
     * Returns {@link Status#FAIL} if the adjusted p-value is at most α. {@link Status#WARN} means that an advisory
     * check objects, or that only the unadjusted p-value is that small, as chance makes it in one check of twenty.
     */
    public Status status() {
        return status;
    }

    /** Returns the Monte Carlo p-value or, where the check was not simulated, its own. */
    public OptionalDouble pValue() {
        return pValue;
    }

    /** Returns the p-value allowing for all the checks in the verdict; absent for one that is not among them. */
    public OptionalDouble adjustedPValue() {
        return adjustedPValue;
    }

    @Override
    public String toString() {
        return info().id() + ": " + status;
    }
}
