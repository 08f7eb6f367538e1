package dev.residua.core;

import dev.residua.core.calibration.Outcome;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Status;
import java.util.OptionalDouble;

/**
 * A check's result as judged among all the others. Immutable.
 *
 * @since 1.0
 */
public final class CheckOutcome {
    private final Outcome outcome;

    CheckOutcome(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Returns what the check is. */
    public CheckInfo info() {
        return outcome.info();
    }

    /** Returns the plugin that supplied it. */
    public Plugin plugin() {
        return new Plugin(outcome.source().plugin());
    }

    /** Returns what it found, with its own asymptotic p-value. */
    public CheckResult result() {
        return outcome.result();
    }

    /**
     * Returns {@link Status#FAIL} if the adjusted p-value is at most α. {@link Status#WARN} means that an advisory
     * check objects, or that only the unadjusted p-value is that small, as chance makes it in one check of twenty.
     */
    public Status status() {
        return outcome.status();
    }

    /** Returns the Monte Carlo p-value or, where the check was not simulated, its own. */
    public OptionalDouble pValue() {
        return outcome.pValue();
    }

    /** Returns the p-value allowing for all the checks in the verdict; absent for one that is not among them. */
    public OptionalDouble adjustedPValue() {
        return outcome.adjustedPValue();
    }

    @Override
    public String toString() {
        return info().id() + ": " + status();
    }
}
