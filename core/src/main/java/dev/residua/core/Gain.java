package dev.residua.core;

import dev.residua.core.advice.Worth;
import java.util.OptionalDouble;

/**
 * What following a piece of advice is worth, as against how sure it is that something is wrong. Immutable.
 *
 * @since 1.1
 */
public final class Gain {
    private final Worth worth;

    Gain(Worth worth) {
        this.worth = worth;
    }

    /**
     * Returns the gain on the scale that all advice shares: the rise in the log score of the one-step forecasts, in the
     * units of the data, less what fitting and searching would gain by chance. It is given as the fall in the error that would
     * raise that score as much: 0.05 is 5%. It is absent if the remedy has no likelihood to compare.
     *
     * @since 1.2.0
     */
    public OptionalDouble overall() {
        return worth.overall();
    }

    /**
     * Returns the share by which the root mean square of the one-step errors falls, in the units of the data and on the
     * observations that both models predict: 0.05 is 5%. For a remedy that cannot be fitted it follows from the likelihood. It is
     * absent for advice about the variance or the distribution of the shocks.
     */
    public OptionalDouble errorReduction() {
        return worth.errorReduction();
    }

    /**
     * Returns how far the one-step 80% or 95% intervals now are from their coverage, where that is worst: 0.05 is five
     * percentage points. It is present only for advice about the shocks.
     */
    public OptionalDouble coverageError() {
        return worth.coverageError();
    }

    /** Returns whether the overall gain is below 1%, the coverage is not clearly off by two points or more, and the remedy
     * neither moves the coming forecasts by half a standard error nor changes the width of their intervals by a fifth. */
    public boolean isNegligible() {
        return worth.isNegligible();
    }

    /** Returns the gain in a plain sentence or two. */
    public String text() {
        return worth.text();
    }

    @Override
    public String toString() {
        return text();
    }
}
