package dev.residua.report.batch;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Benjamini and Hochberg's adjustment for testing many series. */
final class FalseDiscoveryRate {
    private FalseDiscoveryRate() {}

    /** Returns for each p-value the least rate at which it is a discovery. An absent one is not counted as a test. */
    static List<OptionalDouble> of(List<OptionalDouble> pValues) {
        double[] sorted = pValues.stream()
                .flatMapToDouble(OptionalDouble::stream)
                .sorted()
                .toArray();
        double[] rates = new double[sorted.length];
        double least = 1;
        for (int rank = sorted.length; rank > 0; rank--) {
            least = Math.min(least, sorted[rank - 1] * sorted.length / rank);
            rates[rank - 1] = least;
        }
        // Tied p-values have one rate, so it does not matter which of them the search finds.
        return pValues.stream()
                .map(p -> p.isEmpty() ? p : OptionalDouble.of(rates[Arrays.binarySearch(sorted, p.getAsDouble())]))
                .toList();
    }
}
