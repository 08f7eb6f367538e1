package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Chooses the checks' weights in the verdict from the tuning scenarios alone, starting from equal ones.
 *
 * <p>A fault counts once for being caught, and once more if a check that can name its cause catches it. Calling a correct
 * model with ARCH or heavy-tailed noise inadequate counts against the weights.
 */
public final class WeightStudy {
    static final double ALPHA = 0.05;

    /** High enough to keep every such rate below α. */
    private static final double PRICE_OF_FALSELY_INADEQUATE = 1.8;

    private static final String CORRELATIONS =
            "overfit-neighbours residual-acf residual-pacf ljung-box weighted-ljung-box robust-portmanteau";
    private static final String VARIANCES =
            "arch-lm mcleod-li variance-trend variance-break cusum-of-squares seasonal-variance";

    /** The checks that offer a remedy for each cause, where that is not just the check of the same name. */
    private static final Map<String, String> NAMERS = Map.ofEntries(
            Map.entry("arma-term", CORRELATIONS + " whittle-ar cumulative-periodogram"),
            Map.entry("seasonal-term", CORRELATIONS + " qs friedman"),
            Map.entry("mean", "zero-mean"),
            Map.entry("outlier", "outlier-search bonferroni-residual"),
            Map.entry("transform", "variance-level"),
            Map.entry("volatility-clustering", VARIANCES),
            Map.entry("changing-variance", VARIANCES),
            Map.entry("non-normal", "jarque-bera shapiro-wilk anderson-darling geary kurtosis skewness"),
            Map.entry("changing-coefficients", "coefficient-stability"),
            Map.entry("nonlinearity", "threshold"),
            Map.entry("calendar", "omitted-calendar"),
            Map.entry("seasonal-break", "seasonal-stability"),
            Map.entry("regressor-timing", "regressor-lags"));

    private final Diagnostics diagnostics = Diagnostics.discover();
    private final List<CheckInfo> checks = diagnostics.catalog().checks().stream()
            .filter(info -> info.isRunByDefault() && info.role() != Role.ADVISORY)
            .filter(info -> info.needs() != InputLevel.BACKTEST)
            .sorted(Comparator.comparing(CheckInfo::id))
            .toList();
    private final List<Group> groups;
    private final List<StoredStatistics> noise;

    private WeightStudy(Path folder) {
        groups = List.of(
                new Group("six", 0.33, load(Scenarios.sixFaults(), folder)),
                new Group("structure", 0.45, load(StructureScenarios.tuning(), folder)),
                new Group("monthly", 0.1, load(Scenarios.monthly(), folder)),
                new Group("other", 0.08, load(Scenarios.otherFaults(), folder)),
                new Group("inputs", 0.04, load(Scenarios.otherInputs(), folder)),
                new Group("six-held-out", 0, load(Scenarios.sixHeldOut(), folder)),
                new Group("structure-held-out", 0, load(StructureScenarios.heldOut(), folder)));
        noise = load(Scenarios.correctButNotGaussian(), folder);
    }

    /** Takes a folder for the statistics. Prints the present and the best weights, and the power of both. */
    public static void main(String[] args) {
        WeightStudy study = new WeightStudy(Path.of(args.length > 0 ? args[0] : "target/statistics"));
        study.print(study.optimise());
    }

    private List<StoredStatistics> load(List<Scenario> scenarios, Path folder) {
        return scenarios.stream()
                .map(scenario -> StoredStatistics.of(scenario, checks, diagnostics, folder))
                .toList();
    }

    private double[] optimise() {
        WeightSearch search = new WeightSearch(checks.size(), this::isForDependence);
        for (Group group : groups.stream().filter(each -> each.share() > 0).toList()) {
            for (StoredStatistics sample : group.samples()) {
                String cause = sample.scenario.cause();
                List<String> namers = List.of(NAMERS.getOrDefault(cause, cause).split(" "));
                double worth = group.share() / group.samples().size();
                search.aim(sample, j -> true, worth);
                search.aim(sample, j -> namers.contains(checks.get(j).id()), worth);
            }
        }
        noise.forEach(sample -> search.aim(sample, this::isForDependence, -PRICE_OF_FALSELY_INADEQUATE / noise.size()));
        return search.best();
    }

    private boolean isForDependence(int check) {
        return checks.get(check).role() == Role.DEPENDENCE;
    }

    private void print(double[] best) {
        double[] present = checks.stream().mapToDouble(CheckInfo::weight).toArray();
        for (int j = 0; j < best.length; j++) {
            System.out.println(checks.get(j).id() + ": " + present[j] + " -> " + best[j]);
        }
        List<Rule> rules = List.of(
                new Rule(present, check -> check.role().name()),
                new Rule(best, check -> check.role().name()),
                new Rule(present, CheckInfo::family),
                new Rule(present, CheckInfo::id));
        System.out.println(
                "Per cent caught with the present weights; the best; the present pooled by family; and not pooled:");
        for (Group group : groups) {
            group.samples()
                    .forEach(sample -> printRates("  " + sample.scenario.name(), rules, List.of(sample), j -> true));
            printRates(group.name(), rules, group.samples(), j -> true);
        }
        System.out.println("Per cent falsely inadequate:");
        noise.forEach(
                sample -> printRates("  " + sample.scenario.name(), rules, List.of(sample), this::isForDependence));
    }

    private void printRates(String name, List<Rule> rules, List<StoredStatistics> samples, IntPredicate counts) {
        System.out.println(name + ": "
                + rules.stream()
                        .map(rule -> samples.stream()
                                .mapToDouble(sample -> rate(sample, rule, counts))
                                .average()
                                .orElseThrow())
                        .map(rate -> Numbers.fixed(100 * rate, 1))
                        .collect(Collectors.joining(", ")));
    }

    private double rate(StoredStatistics sample, Rule rule, IntPredicate counts) {
        double[] underNull = scores(sample.underNull, rule, j -> true);
        Arrays.sort(underNull);
        double threshold = underNull[(int) ((1 - ALPHA) * underNull.length)];
        double[] observed = scores(sample.observed, rule, counts);
        return (double) Arrays.stream(observed)
                        .filter(score -> score > threshold)
                        .count()
                / observed.length;
    }

    private double[] scores(double[][] pValues, Rule rule, IntPredicate counts) {
        double[] scores = new double[pValues[0].length];
        Map<String, double[]> pools = new HashMap<>();
        IntStream.range(0, checks.size()).filter(counts).forEach(j -> {
            double[] sums = pools.computeIfAbsent(rule.pool.apply(checks.get(j)), key -> new double[scores.length]);
            for (int row = 0; row < scores.length; row++) {
                sums[row] += rule.weights[j] / pValues[j][row];
                scores[row] = Math.max(scores[row], sums[row]);
            }
        });
        return scores;
    }

    /** Scores a series by its largest sum of weight / p over a pool of checks. The verdict pools by role. */
    private static final class Rule {
        final double[] weights;
        final Function<CheckInfo, String> pool;

        Rule(double[] weights, Function<CheckInfo, String> pool) {
            this.weights = weights;
            this.pool = pool;
        }
    }

    /** Scenarios whose mean power has this share in the merit of the weights. */
    private record Group(String name, double share, List<StoredStatistics> samples) {}
}
