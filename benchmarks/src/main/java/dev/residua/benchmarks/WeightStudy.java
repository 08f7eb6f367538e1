package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the checks' weights in the verdict: those on a coarse grid that catch most of the tuning scenarios' faults at 5%
 * false alarms, while correct models with ARCH or heavy-tailed noise are seldom called inadequate. It starts from equal
 * weights, so the result owes nothing to those in force.
 */
public final class WeightStudy {
    private static final double[] GRID = {0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.5, 2, 3};
    private static final double START = 0.5;
    private static final double ALPHA = 0.05;
    private static final double MAX_FALSELY_INADEQUATE = 0.04;

    /** A change must gain this much mean power, so that the weights do not chase noise. */
    private static final double MIN_GAIN = 1e-4;

    private static final int SWEEPS = 6;

    private final Diagnostics diagnostics = Diagnostics.discover();
    private final List<CheckInfo> checks = diagnostics.catalog().checks().stream()
            .filter(info -> info.isRunByDefault() && info.role() != Role.ADVISORY)
            .sorted(Comparator.comparing(CheckInfo::id))
            .toList();
    private final List<Group> groups;
    private final List<StoredStatistics> noise;

    private WeightStudy(Path folder) {
        groups = List.of(
                new Group("six", 0.3, load(Scenarios.sixFaults(), folder)),
                new Group("structure", 0.4, load(StructureScenarios.tuning(), folder)),
                new Group("other", 0.2, load(Scenarios.otherFaults(), folder)),
                new Group("inputs", 0.1, load(Scenarios.otherInputs(), folder)));
        noise = load(Scenarios.correctButNotGaussian(), folder);
    }

    /** Takes a folder for the statistics. Prints the present and the best weights, and the power of both. */
    public static void main(String[] args) {
        WeightStudy study = new WeightStudy(Path.of(args.length > 0 ? args[0] : "target/statistics"));
        study.print(study.optimise());
    }

    private List<StoredStatistics> load(List<Scenario> scenarios, Path folder) {
        return scenarios.stream().map(scenario -> StoredStatistics.of(scenario, checks, diagnostics, folder)).toList();
    }

    private double[] optimise() {
        double[] weights = new double[checks.size()];
        Arrays.fill(weights, START);
        for (int step = 0; step < SWEEPS * weights.length; step++) {
            int check = step % weights.length;
            double[] merits = merits(weights, check);
            int best = Arrays.binarySearch(GRID, weights[check]);
            double toBeat = merits[best] + MIN_GAIN;
            for (int i = 0; i < GRID.length; i++) {
                if (merits[i] > toBeat) {
                    toBeat = merits[i];
                    best = i;
                }
            }
            weights[check] = GRID[best];
        }
        return weights;
    }

    /** Returns the merit of each weight on the grid for one check, the others being held. */
    private double[] merits(double[] weights, int check) {
        double[] merits = new double[GRID.length];
        for (Group group : groups) {
            for (StoredStatistics sample : group.samples()) {
                double[] rates = rates(sample, weights, check, false);
                Arrays.setAll(merits, i -> merits[i] + group.share() * rates[i] / group.samples().size());
            }
        }
        for (StoredStatistics sample : noise) {
            double[] rates = rates(sample, weights, check, true);
            Arrays.setAll(merits, i -> merits[i] - Math.max(0, rates[i] - MAX_FALSELY_INADEQUATE));
        }
        return merits;
    }

    private double[] rates(StoredStatistics sample, double[] weights, int check, boolean dependenceOnly) {
        IntPredicate counts = j -> !dependenceOnly || checks.get(j).role() == Role.DEPENDENCE;
        double[] underNull = smallest(sample.underNull, weights, j -> j != check);
        double[] observed = smallest(sample.observed, weights, counts.and(j -> j != check));
        return Arrays.stream(GRID)
                .map(weight -> rate(
                        lowered(underNull.clone(), sample.underNull[check], weight),
                        counts.test(check) ? lowered(observed.clone(), sample.observed[check], weight) : observed))
                .toArray();
    }

    private static double rate(double[] underNull, double[] observed) {
        // Only small scores can be the threshold, and sorting those alone is far quicker.
        double[] small = Arrays.stream(underNull).filter(score -> score <= 2 * ALPHA).sorted().toArray();
        double threshold = small[Math.min(small.length - 1, (int) (ALPHA * underNull.length))];
        return (double) Arrays.stream(observed).filter(score -> score < threshold).count() / observed.length;
    }

    private static double[] smallest(double[][] pValues, double[] weights, IntPredicate counts) {
        double[] scores = new double[pValues[0].length];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
        IntStream.range(0, weights.length).filter(counts).forEach(j -> lowered(scores, pValues[j], weights[j]));
        return scores;
    }

    private static double[] lowered(double[] scores, double[] pValues, double weight) {
        double inverse = 1 / weight;
        for (int row = 0; row < scores.length; row++) {
            scores[row] = Math.min(scores[row], pValues[row] * inverse);
        }
        return scores;
    }

    /** The rival to one weighted minimum: each family's weighted harmonic mean of p-values, and the least of those. */
    private double[] pooled(double[][] pValues, double[] weights) {
        Map<String, double[]> sums = new HashMap<>();
        for (int j = 0; j < weights.length; j++) {
            double[] sum = sums.computeIfAbsent(checks.get(j).family(), family -> new double[pValues[0].length]);
            for (int row = 0; row < sum.length; row++) {
                sum[row] += weights[j] / pValues[j][row];
            }
        }
        return IntStream.range(0, pValues[0].length)
                .mapToDouble(row -> 1 / sums.values().stream().mapToDouble(sum -> sum[row]).max().orElseThrow())
                .toArray();
    }

    private void print(double[] best) {
        double[] present = checks.stream().mapToDouble(CheckInfo::weight).toArray();
        for (int j = 0; j < best.length; j++) {
            System.out.println(checks.get(j).id() + ": " + present[j] + " -> " + best[j]);
        }
        System.out.println("% caught with the present weights, with the best, and with the best pooled by family:");
        for (Group group : groups) {
            double[] means = new double[3];
            for (StoredStatistics sample : group.samples()) {
                double[] rates = {
                    rate(sample, present, j -> true),
                    rate(sample, best, j -> true),
                    rate(pooled(sample.underNull, best), pooled(sample.observed, best))
                };
                Arrays.setAll(means, i -> means[i] + rates[i] / group.samples().size());
                printRates("  " + sample.scenario.name(), rates);
            }
            printRates(group.name(), means);
        }
        System.out.println("% falsely inadequate:");
        IntPredicate dependence = j -> checks.get(j).role() == Role.DEPENDENCE;
        noise.forEach(sample -> printRates("  " + sample.scenario.name(), rate(sample, present, dependence), rate(sample, best, dependence)));
    }

    private static double rate(StoredStatistics sample, double[] weights, IntPredicate counts) {
        return rate(smallest(sample.underNull, weights, j -> true), smallest(sample.observed, weights, counts));
    }

    private static void printRates(String name, double... rates) {
        System.out.println(name + ": " + Arrays.stream(rates).mapToObj(rate -> Numbers.fixed(100 * rate, 1)).collect(Collectors.joining(", ")));
    }

    /** Scenarios whose mean power has this share in the merit of the weights. */
    private record Group(String name, double share, List<StoredStatistics> samples) {}
}
