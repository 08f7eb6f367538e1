package dev.residua.io.series;

import dev.residua.io.cells.Words;
import dev.residua.io.dialect.Fill;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives values to the times that have none, and tells when that is likely to be right. */
final class Filling {
    private static final int FEWEST_VALUES = 8;
    /** A list of changes moves by little beside its spread: its values correlate more than this with the next. */
    private static final double PERSISTENT = 0.6;

    private static final double MOST_REPEATS = 0.1;

    private final Fill way;
    private final BitSet filled = new BitSet();

    /** Finds the gaps after the first value, up to and including the slot {@code last}. */
    Filling(Fill way, double[] values, int last) {
        this.way = way;
        boolean hasBegun = false;
        for (int t = 0; t <= last; t++) {
            boolean isGap = t >= values.length || Double.isNaN(values[t]);
            filled.set(t, isGap && hasBegun);
            hasBegun |= !isGap;
        }
    }

    double[] values(double[] column) {
        return fill(column, way);
    }

    /** A price does not fall to zero on a day without sales. */
    double[] covariate(double[] column) {
        return fill(column, Fill.PREVIOUS);
    }

    private double[] fill(double[] column, Fill how) {
        double[] longer = Arrays.copyOf(column, Math.max(column.length, filled.length()));
        Arrays.fill(longer, column.length, longer.length, Double.NaN);
        filled.stream()
                .filter(t -> Double.isNaN(longer[t]))
                .forEach(t -> longer[t] = how == Fill.ZERO ? 0 : longer[t - 1]);
        return longer;
    }

    boolean isIdle() {
        return filled.isEmpty();
    }

    String note(boolean hasRegressors) {
        return "filled " + Words.count(filled.cardinality(), "time") + " that had no value with "
                + (way == Fill.ZERO ? "zero" : "the previous value")
                + (hasRegressors ? "; a regressor that is missing there keeps its previous value" : "");
    }

    /**
     * The way that values in the order of time suggest, if any.
     *
     * @param areTransactions whether the rows are added up, or would have to be
     */
    static @Nullable Fill likely(double[] column, boolean areTransactions) {
        double[] values = Arrays.stream(column).filter(Double::isFinite).toArray();
        if (values.length < FEWEST_VALUES) {
            return null;
        }
        if (!areTransactions && listsChanges(values)) {
            return Fill.PREVIOUS;
        }
        boolean areCounts = Arrays.stream(values).allMatch(value -> value >= 1 && value % 1 == 0)
                && Arrays.stream(values).anyMatch(value -> value == 1);
        boolean lacksZeros = Arrays.stream(values).noneMatch(value -> value == 0);
        return areCounts || (areTransactions && lacksZeros) ? Fill.ZERO : null;
    }

    private static boolean listsChanges(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double products = IntStream.range(1, values.length)
                .mapToDouble(t -> (values[t] - mean) * (values[t - 1] - mean))
                .sum();
        long repeats = IntStream.range(1, values.length)
                .filter(t -> values[t] == values[t - 1])
                .count();
        return products > PERSISTENT * squares && repeats <= MOST_REPEATS * values.length;
    }

    /** The option, with the condition on which it is right. */
    static String offer(Fill way) {
        return way == Fill.ZERO
                ? "--fill zero if nothing happened at the times without a row"
                : "--fill previous if each row lists a change that holds until the next";
    }
}
