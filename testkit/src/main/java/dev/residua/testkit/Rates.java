package dev.residua.testkit;

import dev.residua.core.exhibit.Numbers;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * How often a check rejected in a simulation. Immutable.
 *
 * @since 1.0
 */
public final class Rates {
    private final int replicates;
    private final double[] pValues;
    private final int objections;
    private final String lastGap;

    Rates(int replicates, double[] sortedPValues, int objections, String lastGap) {
        this.replicates = replicates;
        this.pValues = sortedPValues;
        this.objections = objections;
        this.lastGap = lastGap;
    }

    /** Returns the number of simulated series. */
    public int replicates() {
        return replicates;
    }

    /** Returns the p-values in rising order. A series that was skipped or could not be fitted has none. */
    public double[] pValues() {
        return pValues.clone();
    }

    /** Returns the share of the p-values that are at most {@code alpha}, or nothing if there are none. */
    public OptionalDouble rejectionRate(double alpha) {
        return Arrays.stream(pValues).map(p -> p <= alpha ? 1 : 0).average();
    }

    /** Returns the share of all series to which the check objected, by a p-value of 5% or less or by its own rule. */
    public double objectionRate() {
        return (double) objections / replicates;
    }

    @Override
    public String toString() {
        if (pValues.length == 0) {
            return "no p-values; objects to " + percent(objectionRate()) + " of " + replicates + " series";
        }
        return DoubleStream.of(NullBounds.LEVELS)
                .mapToObj(level -> percent(rejectionRate(level).orElseThrow()) + " at " + percent(level))
                .collect(Collectors.joining(
                        ", ", "rejects ", " in " + pValues.length + " of " + replicates + " series"));
    }

    /** Returns what was said of the last series that gave no p-value. */
    String lastGap() {
        return lastGap;
    }

    static String percent(double share) {
        return Numbers.format(100 * share, 3) + "%";
    }
}
