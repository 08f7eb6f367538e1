package dev.residua.forecast.backtest;

import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Forecasts cut into blocks of neighbouring origins, each as long as the mean horizon. Within a block, errors may depend
 * on each other in any way, as those of overlapping forecasts and of series that move together do. A mean is then tested
 * by how much the blocks differ (Ibragimov and Müller 2010).
 */
final class Blocks {
    private static final double MOST_PERSISTENCE = 0.9;

    private final int[] rows;
    /** Where each block begins in the rows, and then where the last one ends. */
    private final int[] edges;

    private final double overlap;
    private final int fewest;

    /** A mean, with its standard error and the degrees of freedom of that. */
    record Mean(double value, double standardError, double degreesOfFreedom) {
        double t() {
            return value == 0 ? 0 : value / standardError;
        }

        double pValue() {
            return Tails.twoSidedStudent(t(), degreesOfFreedom);
        }

        /** Returns the p-value against a mean above zero, or with a sign of −1 against one below it. */
        double oneSided(double sign) {
            return sign * value > 0 ? pValue() / 2 : 1 - pValue() / 2;
        }
    }

    /** Takes rows in order of origin. */
    Blocks(Panel panel, int[] rows) {
        this.rows = rows;
        double length = Panel.mean(rows, panel::horizon);
        IntStream.Builder starts = IntStream.builder();
        long opened = 0;
        for (int k = 0; k < rows.length; k++) {
            if (k == 0 || panel.origin(rows[k]) - opened >= length) {
                opened = panel.origin(rows[k]);
                starts.add(k);
            }
        }
        edges = starts.add(rows.length).build().toArray();
        double apart = 0;
        for (int b = 0; b < count(); b++) {
            apart += walkVariance(panel, block(b));
        }
        overlap = rows.length == 0 ? 1 : walkVariance(panel, rows) / apart;
        // Two errors can be alike by chance, which the means of many series cannot.
        fewest = panel.isPool() ? 2 : 3;
    }

    /** The variance of a sum of standardised errors of a random walk, whose overlapping errors are the most alike. */
    private static double walkVariance(Panel panel, int[] rows) {
        Map<Long, Double> changes = new TreeMap<>();
        for (int i : rows) {
            double load = 1 / Math.sqrt(panel.horizon(i));
            changes.merge(panel.origin(i), load, Double::sum);
            changes.merge(panel.origin(i) + panel.horizon(i), -load, Double::sum);
        }
        double variance = 0;
        double load = 0;
        long since = 0;
        for (Map.Entry<Long, Double> change : changes.entrySet()) {
            variance += load * load * (change.getKey() - since);
            load += change.getValue();
            since = change.getKey();
        }
        return variance;
    }

    int[] rows() {
        return rows;
    }

    int count() {
        return edges.length - 1;
    }

    boolean areEnough() {
        return count() >= fewest;
    }

    boolean haveOneRowEach() {
        return count() == rows.length;
    }

    int[] block(int b) {
        return Arrays.copyOfRange(rows, edges[b], edges[b + 1]);
    }

    /** Returns the most by which the overlap between blocks can multiply the variance of a sum. */
    double overlap() {
        return overlap;
    }

    /** Returns the size of the block that a row is in, on average. */
    double typicalSize() {
        double squares = 0;
        for (int b = 0; b < count(); b++) {
            squares += Math.pow(edges[b + 1] - edges[b], 2);
        }
        return squares / rows.length;
    }

    /** Estimates the mean of scores that are uncorrelated unless their forecasts overlap. */
    Mean mean(IntToDoubleFunction score) {
        return estimate(score, false);
    }

    /** Does the same for scores that may also carry over from one block to the next. */
    Mean persistentMean(IntToDoubleFunction score) {
        return estimate(score, true);
    }

    private Mean estimate(IntToDoubleFunction score, boolean mayPersist) {
        int n = rows.length;
        double mean = Panel.mean(rows, score);
        double variance = 0;
        double squares = 0;
        double products = 0;
        double previous = 0;
        for (int b = 0; b < count(); b++) {
            int size = edges[b + 1] - edges[b];
            double excess = size * (Panel.mean(block(b), score) - mean);
            variance += excess * excess / (1 - (double) size / n);
            squares += excess * excess;
            products += excess * previous;
            previous = excess;
        }
        // Blocks that overlap also differ less from their own mean.
        double inflation = overlap * (count() - 1) / Math.max(count() - overlap, (count() - 1) / 2.0);
        double degreesOfFreedom = n / typicalSize() - 1;
        double correlation = Math.min(MOST_PERSISTENCE, products / squares + 1.0 / count());
        double persistence = (1 + correlation) / (1 - correlation);
        if (mayPersist && correlation > 2 / Math.sqrt(count()) && persistence > inflation) {
            degreesOfFreedom *= inflation / persistence;
            inflation = persistence;
        }
        return new Mean(mean, Math.sqrt(variance * inflation) / n, Math.max(1, degreesOfFreedom));
    }
}
