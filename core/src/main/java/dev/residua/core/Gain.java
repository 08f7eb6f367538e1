package dev.residua.core;

import dev.residua.core.exhibit.Numbers;
import java.util.OptionalDouble;

/**
 * What following a piece of advice is worth, as against how sure it is that something is wrong. It has one of two
 * measures. Immutable.
 *
 * @since 1.1
 */
public final class Gain {
    private static final double NEGLIGIBLE_REDUCTION = 0.01;
    private static final double NEGLIGIBLE_COVERAGE_ERROR = 0.02;

    private final double size;
    private final boolean isCoverage;
    private final double rank;
    private final String finding;

    private Gain(double size, boolean isCoverage, double rank, String finding) {
        this.size = size;
        this.isCoverage = isCoverage;
        this.rank = rank;
        this.finding = finding;
    }

    /** Takes the share by which the error falls, and whether that comes from fitting the remedy. */
    static Gain inError(double reduction, boolean isFitted) {
        String amount = Math.abs(reduction) < 5e-4
                ? "change by less than 0.1%"
                : (reduction > 0 ? "fall by " : "rise by ") + (isFitted ? "" : "about ")
                        + Numbers.fixed(100 * Math.abs(reduction), 1) + "%";
        return new Gain(reduction, false, reduction, "The one-step error would " + amount);
    }

    /** Takes the distance from the nominal coverage, and the part of it that is beyond chance. */
    static Gain inCoverage(double error, double beyondChance, String finding) {
        return new Gain(error, true, beyondChance, finding);
    }

    /**
     * Returns the share by which the root mean square of the one-step errors falls: 0.05 is 5%. It is absent for advice
     * about the variance or the distribution of the shocks.
     */
    public OptionalDouble errorReduction() {
        return isCoverage ? OptionalDouble.empty() : OptionalDouble.of(size);
    }

    /**
     * Returns how far the one-step 80% or 95% intervals now are from their coverage, where that is worst: 0.05 is five
     * percentage points. It is present only for advice about the shocks.
     */
    public OptionalDouble coverageError() {
        return isCoverage ? OptionalDouble.of(size) : OptionalDouble.empty();
    }

    /** Returns whether the error falls by less than 1%, or the coverage is off by less than two points. */
    public boolean isNegligible() {
        return size < (isCoverage ? NEGLIGIBLE_COVERAGE_ERROR : NEGLIGIBLE_REDUCTION);
    }

    /** Returns the gain in one plain sentence. */
    public String text() {
        return finding + (isNegligible() ? ": a negligible gain." : ".");
    }

    /** Returns what orders gains of the same measure. */
    double rank() {
        return rank;
    }

    @Override
    public String toString() {
        return text();
    }
}
