package dev.residua.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the weights that catch most faults at a fixed rate of false alarms.
 *
 * <p>At the best weights, each check's share of the faults that are only just caught equals its share of the false alarms
 * that are only just raised. Each round moves every weight toward that balance. A smooth maximum and a kernel around the
 * threshold let many series inform each step, so the weights do not chase a few.
 */
final class WeightSearch {
    private static final double[] GRID = {0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5, 2, 2.5, 3};

    /** This keeps a weight of 1, which a third party's check gets, about that of a directed test. */
    private static final double TOTAL = 28;

    private static final double SHARPNESS = 5;
    private static final double BANDWIDTH = 0.35;
    private static final int ROUNDS = 60;

    private final int checks;
    private final List<Aim> aims = new ArrayList<>();

    WeightSearch(int checks) {
        this.checks = checks;
    }

    /** Rewards the rate at which some checks fail on a scenario or, with a negative worth, penalises it. */
    void aim(StoredStatistics sample, IntPredicate counts, double worth) {
        aims.add(new Aim(sample, counts, worth));
    }

    double[] best() {
        double[] weights = new double[checks];
        Arrays.fill(weights, TOTAL / checks);
        for (int round = 0; round < ROUNDS; round++) {
            double[] gains = new double[checks];
            double[] costs = new double[checks];
            aims.forEach(aim -> aim.addMargins(weights, gains, costs));
            Arrays.setAll(weights, j -> weights[j] * Math.sqrt((gains[j] + 1e-9) / (costs[j] + 1e-9)));
            double scale = TOTAL / Arrays.stream(weights).sum();
            Arrays.setAll(weights, j -> Math.max(GRID[0], Math.min(GRID[GRID.length - 1], scale * weights[j])));
        }
        return Arrays.stream(weights).map(WeightSearch::rounded).toArray();
    }

    private static double rounded(double weight) {
        return Arrays.stream(GRID)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(Math.log(each / weight))))
                .orElseThrow();
    }

    private record Aim(StoredStatistics sample, IntPredicate counts, double worth) {
        void addMargins(double[] weights, double[] gains, double[] costs) {
            double[] nullTotals = totals(sample.underNull, weights, j -> true);
            double[] sorted = nullTotals.clone();
            Arrays.sort(sorted);
            double threshold = sorted[(int) ((1 - WeightStudy.ALPHA) * sorted.length)];
            double[] alarms = margins(sample.underNull, nullTotals, threshold, weights, j -> true);
            double[] catches = margins(sample.observed, totals(sample.observed, weights, counts), threshold, weights, counts);
            double price = Arrays.stream(catches).sum() / Arrays.stream(alarms).sum();
            for (int j = 0; j < weights.length; j++) {
                gains[j] += Math.abs(worth) * (worth > 0 ? catches[j] : price * alarms[j]);
                costs[j] += Math.abs(worth) * (worth > 0 ? price * alarms[j] : catches[j]);
            }
        }
    }

    private static double[] totals(double[][] pValues, double[] weights, IntPredicate counts) {
        double[] totals = new double[pValues[0].length];
        IntStream.range(0, weights.length).filter(counts).forEach(j -> {
            for (int row = 0; row < totals.length; row++) {
                totals[row] += evidence(weights[j], pValues[j][row]);
            }
        });
        return totals;
    }

    /** Returns each check's part in the share of rows that lie near the threshold. */
    private static double[] margins(double[][] pValues, double[] totals, double threshold, double[] weights, IntPredicate counts) {
        double[] nearness = new double[totals.length];
        for (int row = 0; row < totals.length; row++) {
            double distance = Math.log(totals[row] / threshold) / SHARPNESS / BANDWIDTH;
            nearness[row] = totals[row] > 0 ? Math.exp(-distance * distance / 2) / totals[row] / totals.length : 0;
        }
        double[] margins = new double[weights.length];
        IntStream.range(0, weights.length).filter(counts).forEach(j -> {
            for (int row = 0; row < totals.length; row++) {
                margins[j] += nearness[row] * evidence(weights[j], pValues[j][row]);
            }
        });
        return margins;
    }

    /** Returns (weight / p) to the power {@link #SHARPNESS}, by multiplying, which is far quicker than {@code pow}. */
    private static double evidence(double weight, double p) {
        double ratio = weight / p;
        double square = ratio * ratio;
        return square * square * ratio;
    }
}
