package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Chooses the checks' weights in the verdict: those on a coarse grid that catch most of all the scenarios' faults at 5%
 * false alarms, while correct models with ARCH or heavy-tailed noise are seldom called inadequate.
 */
public final class WeightStudy {
    private static final double[] GRID = {0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3};
    private static final double ALPHA = 0.05;
    private static final double MAX_FALSELY_INADEQUATE = 0.045;
    /** A change must gain this much mean power, so that the weights do not chase noise. */
    private static final double MIN_GAIN = 2e-4;

    private static final int SERIES = 1000;
    private static final int NULL_DRAWS_A_SERIES = 4;
    private static final int SWEEPS = 4;

    private final Diagnostics diagnostics = Diagnostics.discover();
    private final List<CheckInfo> checks = diagnostics.catalog().checks().stream()
            .filter(info -> info.isRunByDefault() && info.role() != Role.ADVISORY)
            .toList();
    private final List<Sample> six = samples(Scenarios.sixFaults());
    private final List<Sample> other = samples(Scenarios.otherFaults());
    private final List<Sample> noise = samples(Scenarios.correctButNotGaussian());

    private WeightStudy() {}

    /** Prints the present and the best weights, and the power of both in each scenario. */
    public static void main(String[] args) {
        new WeightStudy().run();
    }

    private void run() {
        double[] present = checks.stream().mapToDouble(CheckInfo::weight).toArray();
        double[] best = present.clone();
        for (int step = 0; step < SWEEPS * best.length; step++) {
            double toBeat = merit(best) + MIN_GAIN;
            for (double weight : GRID) {
                double[] trial = best.clone();
                trial[step % best.length] = weight;
                double merit = merit(trial);
                if (merit > toBeat) {
                    toBeat = merit;
                    best = trial;
                }
            }
        }
        for (int j = 0; j < best.length; j++) {
            System.out.println(checks.get(j).id() + ": " + present[j] + " -> " + best[j]);
        }
        for (List<Sample> group : List.of(six, other, noise)) {
            for (Sample sample : group) {
                boolean dependenceOnly = noise.contains(sample);
                System.out.println(sample.name + ": " + Numbers.fixed(100 * rate(sample, present, dependenceOnly), 1)
                        + " -> " + Numbers.fixed(100 * rate(sample, best, dependenceOnly), 1));
            }
        }
    }

    /** The two groups of faults count equally. */
    private double merit(double[] weights) {
        double excess = noise.stream()
                .mapToDouble(sample -> Math.max(0, rate(sample, weights, true) - MAX_FALSELY_INADEQUATE))
                .sum();
        return (meanPower(six, weights) + meanPower(other, weights)) / 2 - excess;
    }

    private double meanPower(List<Sample> samples, double[] weights) {
        return samples.stream()
                .mapToDouble(sample -> rate(sample, weights, false))
                .average()
                .orElseThrow();
    }

    private double rate(Sample sample, double[] weights, boolean dependenceOnly) {
        double[] underNull = smallest(sample.underNull, weights, false);
        Arrays.sort(underNull);
        double threshold = underNull[(int) (ALPHA * underNull.length)];
        return Arrays.stream(smallest(sample.observed, weights, dependenceOnly))
                        .filter(score -> score < threshold)
                        .count()
                / (double) SERIES;
    }

    private double[] smallest(double[][] pValues, double[] weights, boolean dependenceOnly) {
        double[] scores = new double[pValues[0].length];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
        for (int j = 0; j < weights.length; j++) {
            if (!dependenceOnly || checks.get(j).role() == Role.DEPENDENCE) {
                for (int row = 0; row < scores.length; row++) {
                    scores[row] = Math.min(scores[row], pValues[j][row] / weights[j]);
                }
            }
        }
        return scores;
    }

    private List<Sample> samples(List<Scenario> scenarios) {
        return scenarios.parallelStream().map(this::sample).toList();
    }

    /** The null distribution is pooled over the scenario's fits, which is far cheaper than one bootstrap for each. */
    private Sample sample(Scenario scenario) {
        ModelEstimator estimator = diagnostics.estimator();
        SplittableRandom random = new SplittableRandom(0);
        double[][] observed = new double[checks.size()][SERIES];
        double[][] underNull = new double[checks.size()][SERIES * NULL_DRAWS_A_SERIES];
        for (int i = 0; i < SERIES; i++) {
            FittedModel fit = estimator.fit(scenario.draw(0, i), scenario.model());
            fill(observed, i, fit);
            for (int draw = 0; draw < NULL_DRAWS_A_SERIES; draw++) {
                FittedModel refit = estimator.refit(fit.series().withValues(fit.simulate(random)), fit.spec(), fit);
                fill(underNull, i * NULL_DRAWS_A_SERIES + draw, refit);
            }
        }
        for (int j = 0; j < checks.size(); j++) {
            double[] sorted = Arrays.stream(underNull[j])
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            observed[j] = Arrays.stream(observed[j])
                    .map(value -> pValue(sorted, value))
                    .toArray();
            underNull[j] = Arrays.stream(underNull[j])
                    .map(value -> pValue(sorted, value))
                    .toArray();
        }
        return new Sample(scenario.name(), observed, underNull);
    }

    private void fill(double[][] columns, int row, FittedModel model) {
        CheckContext context = CheckContext.of(model, diagnostics.estimator());
        for (int j = 0; j < checks.size(); j++) {
            columns[j][row] = diagnostics.catalog().check(checks.get(j).id()).discrepancy(context);
        }
    }

    private static double pValue(double[] sorted, double value) {
        if (Double.isNaN(value) || sorted.length == 0) {
            return 1;
        }
        int below = -Arrays.binarySearch(sorted, Math.nextDown(value)) - 1;
        return (sorted.length - Math.max(0, below) + 0.5) / sorted.length;
    }

    /** Each check's p-values, for the scenario's series and for series from their fitted models. */
    private static final class Sample {
        private final String name;
        private final double[][] observed;
        private final double[][] underNull;

        Sample(String name, double[][] observed, double[][] underNull) {
            this.name = name;
            this.observed = observed;
            this.underNull = underNull;
        }
    }
}
