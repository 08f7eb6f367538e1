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
    private static final double BANDWIDTH = 0.3;
    private static final double REACH = 3;
    private static final int ROUNDS = 40;

    private final int checks;
    private final IntPredicate isForDependence;
    private final List<Aim> aims = new ArrayList<>();

    WeightSearch(int checks, IntPredicate isForDependence) {
        this.isForDependence = isForDependence;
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
            aims.forEach(aim -> addMargins(aim, weights, gains, costs));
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

    private void addMargins(Aim aim, double[] weights, double[] gains, double[] costs) {
        Scores underNull = new Scores(aim.sample().underNull, weights, j -> true);
        double[] sorted = underNull.totals.clone();
        Arrays.sort(sorted);
        double threshold = sorted[(int) ((1 - WeightStudy.ALPHA) * sorted.length)];
        double[] alarms = underNull.margins(threshold);
        double[] catches = new Scores(aim.sample().observed, weights, aim.counts()).margins(threshold);
        double price = Arrays.stream(catches).sum() / Arrays.stream(alarms).sum();
        for (int j = 0; j < checks; j++) {
            gains[j] += Math.abs(aim.worth()) * (aim.worth() > 0 ? catches[j] : price * alarms[j]);
            costs[j] += Math.abs(aim.worth()) * (aim.worth() > 0 ? price * alarms[j] : catches[j]);
        }
    }

    private record Aim(StoredStatistics sample, IntPredicate counts, double worth) {}

    /** The verdict's score for each series, with a smooth maximum over its two pools. */
    private final class Scores {
        final double[] totals;
        private final double[][] pValues;
        private final double[] weights;
        private final int[] counted;
        private final double[][] pools;

        Scores(double[][] pValues, double[] weights, IntPredicate counts) {
            this.pValues = pValues;
            this.weights = weights;
            counted = IntStream.range(0, checks).filter(counts).toArray();
            totals = new double[pValues[0].length];
            pools = new double[2][totals.length];
            for (int j : counted) {
                double[] sums = pools[pool(j)];
                for (int row = 0; row < sums.length; row++) {
                    sums[row] += weights[j] / pValues[j][row];
                }
            }
            Arrays.setAll(totals, row -> Math.pow(pools[0][row], SHARPNESS) + Math.pow(pools[1][row], SHARPNESS));
        }

        /** Returns each check's part in the share of series that lie near the threshold. */
        double[] margins(double threshold) {
            double[] margins = new double[checks];
            for (int row = 0; row < totals.length; row++) {
                double distance = Math.log(totals[row] / threshold) / SHARPNESS / BANDWIDTH;
                if (Math.abs(distance) < REACH) {
                    double nearness = Math.exp(-distance * distance / 2) / totals[row] / totals.length;
                    double[] slopes = {Math.pow(pools[0][row], SHARPNESS - 1), Math.pow(pools[1][row], SHARPNESS - 1)};
                    for (int j : counted) {
                        margins[j] += nearness * slopes[pool(j)] * weights[j] / pValues[j][row];
                    }
                }
            }
            return margins;
        }

        private int pool(int check) {
            return isForDependence.test(check) ? 1 : 0;
        }
    }
}
