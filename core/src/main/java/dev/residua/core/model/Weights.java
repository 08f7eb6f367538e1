package dev.residua.core.model;

import java.util.Arrays;

/** The shares that rival models get of a forecast's uncertainty. */
final class Weights {
    private Weights() {}

    /** Returns shares that sum to 1 and are in proportion to the exponentials of these, which may be too large to compute. */
    static double[] fromLogs(double[] logWeights) {
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        double[] weights =
                Arrays.stream(logWeights).map(log -> Math.exp(log - largest)).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }
}
