package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ForecastComparison;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * How often a comparison of forecasts prefers one of two models that are equally good. The series is the sum of three
 * independent random walks, and each model knows one of the first two as a regressor.
 */
public final class ComparisonStudy {
    private static final int MONTHS = 120;
    private static final double ALPHA = 0.05;

    private ComparisonStudy() {}

    /** Takes the number of series and a seed. */
    public static void main(String[] arguments) {
        ModelEstimator estimator = Diagnostics.discover().estimator();
        long[] seeds = new SplittableRandom(Long.parseLong(arguments[1]))
                .longs(Integer.parseInt(arguments[0]))
                .toArray();
        List<ForecastComparison> comparisons = Arrays.stream(seeds)
                .parallel()
                .mapToObj(seed -> compare(estimator, new SplittableRandom(seed)))
                .toList();
        System.out.println("| plain test rejects, 1 step | 12 steps | clear preference |");
        System.out.printf(
                Locale.ROOT,
                "| %.1f | %.1f | %.1f |%n",
                percent(comparisons, each -> rejects(each, 0)),
                percent(comparisons, each -> rejects(each, 1)),
                percent(comparisons, ForecastComparison::isClear));
    }

    private static ForecastComparison compare(ModelEstimator estimator, RandomGenerator random) {
        double[] first = randomWalk(random);
        double[] second = randomWalk(random);
        double[] unknown = randomWalk(random);
        double[] values = new double[MONTHS];
        Arrays.setAll(values, t -> first[t] + second[t] + unknown[t]);
        TimeSeries series = TimeSeries.of(values)
                .withPeriod(12)
                .withCovariate("first", first)
                .withCovariate("second", second);
        return ForecastComparison.of(
                estimator,
                estimator.fit(series, ModelSpec.parse("(0 1 0) first")),
                estimator.fit(series, ModelSpec.parse("(0 1 0) second")));
    }

    private static double[] randomWalk(RandomGenerator random) {
        double[] walk =
                DoubleStream.generate(random::nextGaussian).limit(MONTHS).toArray();
        for (int t = 1; t < MONTHS; t++) {
            walk[t] += walk[t - 1];
        }
        return walk;
    }

    private static boolean rejects(ForecastComparison comparison, int indexOfLead) {
        return comparison.differences().get(indexOfLead).pValue().orElse(1) <= ALPHA;
    }

    private static double percent(List<ForecastComparison> comparisons, Predicate<ForecastComparison> holds) {
        return 100.0 * comparisons.stream().filter(holds).count() / comparisons.size();
    }
}
