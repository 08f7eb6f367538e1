package dev.residua.structure.scores;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** What it costs to have tried many dates or thresholds and kept the best. */
public final class Searches {
    /** Andrews' (1993) share of the series, at either end, in which no break is sought. */
    private static final double TRIM = 0.15;

    private static final double HIGHEST_CRITICAL_VALUE = 1e4;

    private Searches() {}

    /** Returns up to {@code most} evenly spread positions among n, leaving at least {@code margin} on either side. */
    public static int[] breaks(int n, int margin, int most) {
        int first = Math.max(margin, (int) (TRIM * n));
        int span = n - 2 * first;
        int[] positions = new int[Math.max(0, Math.min(most, span + 1))];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = first + (int) ((long) i * span / Math.max(1, positions.length - 1));
        }
        return positions;
    }

    /** Returns the position of the largest value; the first of those that tie. */
    public static int best(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }

    public static double largest(double[] values) {
        return values[best(values)];
    }

    /**
     * Returns the chance that the largest of a row of similar statistics reaches a level. Each counts only where the one
     * before it stays below, as in Hunter's (1976) bound, so the result errs on the large side.
     *
     * @param single the chance for any one of them
     * @param level on the scale of χ²
     * @param directions the unit column that each one tests
     */
    public static double pValue(double single, double level, List<double[]> directions) {
        double separate = 1;
        for (int i = 1; i < directions.size(); i++) {
            double likeness = Math.min(1, Math.abs(LeastSquares.dot(directions.get(i - 1), directions.get(i))));
            separate += 1 - Tails.twoSidedNormal(Math.sqrt(level * (1 - likeness) / (1 + likeness)));
        }
        return Math.min(1, separate * single);
    }

    /** Returns the statistic, from 1 on, at which a falling p-value reaches α. */
    public static double criticalValue(DoubleUnaryOperator pValue, double alpha) {
        double low = 1;
        double high = HIGHEST_CRITICAL_VALUE;
        while (high > 1.001 * low) {
            double middle = Math.sqrt(low * high);
            if (pValue.applyAsDouble(middle) > alpha) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Returns the best likelihood over the mean one: the number of distinct candidates that the search amounts to. */
    public static int candidates(double[] gains) {
        double best = largest(gains);
        double sum = Arrays.stream(gains).map(gain -> Math.exp(gain - best)).sum();
        return (int) Math.max(1, Math.round(gains.length / sum));
    }

    /**
     * Returns the rise in log-likelihood if many effects, which together give this χ², are drawn from one normal
     * distribution. Its variance is a single parameter; charging for each effect would hand their symptoms to any rival.
     */
    public static double pooledGain(double chiSquared, int effects) {
        return chiSquared > effects ? (chiSquared - effects - effects * Math.log(chiSquared / effects)) / 2 : 0;
    }
}
