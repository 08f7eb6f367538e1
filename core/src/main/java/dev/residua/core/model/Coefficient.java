package dev.residua.core.model;

import dev.residua.core.text.Decimals;
import java.util.OptionalDouble;

/**
 * One coefficient of a fitted model. Immutable.
 *
 * @since 1.0
 */
public final class Coefficient {
    private final String name;
    private final double estimate;
    private final double standardError;
    private final Origin origin;

    Coefficient(String name, double estimate, double standardError, Origin origin) {
        this.name = name;
        this.estimate = estimate;
        this.standardError = standardError;
        this.origin = origin;
    }

    /** Returns the name, such as {@code ma1}, {@code mean} or {@code LS1983-02}. */
    public String name() {
        return name;
    }

    /** Returns the value. */
    public double estimate() {
        return estimate;
    }

    /** Returns the standard error, unless the coefficient is fixed or the likelihood has no curvature to give one. */
    public OptionalDouble standardError() {
        return standardError > 0 && Double.isFinite(standardError)
                ? OptionalDouble.of(standardError)
                : OptionalDouble.empty();
    }

    /** Returns the estimate over its standard error. */
    public OptionalDouble tValue() {
        return standardError().isPresent() ? OptionalDouble.of(estimate / standardError) : OptionalDouble.empty();
    }

    /** Returns where the value comes from. */
    public Origin origin() {
        return origin;
    }

    @Override
    public String toString() {
        return name + " = " + Decimals.format(estimate);
    }

    /** Where a coefficient's value comes from. */
    public enum Origin {
        /** A free parameter. */
        ESTIMATED,
        /** Held by the specification. */
        FIXED,
        /** Implied by others, as Sunday is by the other six days. */
        DERIVED
    }
}
