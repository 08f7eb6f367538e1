package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.Residuals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * Each check's p-value on a scenario's series, and on series drawn from their fitted models. They are simulated once and
 * kept in a file, so that weights can be tried without simulating again.
 *
 * <p>The null distribution is pooled over the scenario's fits, which is far cheaper than one bootstrap for each.
 */
final class StoredStatistics {
    private static final int SERIES = 800;
    private static final int LONG_SERIES = 250;
    private static final int LONG = 350;
    private static final int NULL_DRAWS_A_SERIES = 5;

    final Scenario scenario;

    /** By check, then by series. */
    final double[][] observed;

    final double[][] underNull;

    private StoredStatistics(Scenario scenario, double[][] discrepancies) {
        this.scenario = scenario;
        int series = discrepancies[0].length / (1 + NULL_DRAWS_A_SERIES);
        observed = new double[discrepancies.length][];
        underNull = new double[discrepancies.length][];
        for (int j = 0; j < discrepancies.length; j++) {
            double[] column = discrepancies[j];
            double[] sorted = Arrays.stream(column, series, column.length)
                    .filter(value -> !Double.isNaN(value))
                    .sorted()
                    .toArray();
            observed[j] = Arrays.stream(column, 0, series)
                    .map(value -> pValue(sorted, value, 0.5))
                    .toArray();
            underNull[j] = Arrays.stream(column, series, column.length)
                    .map(value -> pValue(sorted, value, -0.5))
                    .toArray();
        }
    }

    /** Reads a scenario's statistics from a folder, and first simulates those of any checks that it lacks. */
    static StoredStatistics of(Scenario scenario, List<CheckInfo> checks, Diagnostics diagnostics, Path folder) {
        Path own = folder.resolve(scenario.name().replaceAll("[^\\w.]+", "-"));
        try {
            Files.createDirectories(own);
            List<CheckInfo> missing = checks.stream()
                    .filter(check -> !Files.exists(own.resolve(check.id())))
                    .toList();
            double[][] simulated = missing.isEmpty() ? new double[0][] : simulate(scenario, missing, diagnostics);
            for (int j = 0; j < simulated.length; j++) {
                ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * simulated[j].length);
                bytes.asDoubleBuffer().put(simulated[j]);
                Files.write(own.resolve(missing.get(j).id()), bytes.array());
            }
            double[][] stored = new double[checks.size()][];
            for (int j = 0; j < stored.length; j++) {
                byte[] bytes = Files.readAllBytes(own.resolve(checks.get(j).id()));
                stored[j] = new double[bytes.length / Double.BYTES];
                ByteBuffer.wrap(bytes).asDoubleBuffer().get(stored[j]);
            }
            return new StoredStatistics(scenario, stored);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns each check's discrepancies, those of the scenario's own series first. */
    private static double[][] simulate(Scenario scenario, List<CheckInfo> checks, Diagnostics diagnostics) {
        ModelEstimator estimator = diagnostics.estimator();
        SplittableRandom random = new SplittableRandom(scenario.name().hashCode());
        int series = scenario.draw(0, 0).length() > LONG ? LONG_SERIES : SERIES;
        double[][] columns = new double[checks.size()][series * (1 + NULL_DRAWS_A_SERIES)];
        for (int i = 0; i < series; i++) {
            FittedModel fit = estimator.fit(scenario.draw(0, i), scenario.model());
            for (int draw = 0; draw <= NULL_DRAWS_A_SERIES; draw++) {
                CheckContext context =
                        draw == 0 ? context(scenario, fit, estimator) : replicate(scenario, fit, estimator, random);
                for (int j = 0; j < checks.size(); j++) {
                    columns[j][draw * series + i] = checks.get(j)
                                    .unmetNeed(context)
                                    .isPresent()
                            ? Double.NaN
                            : diagnostics.catalog().check(checks.get(j).id()).discrepancy(context);
                }
            }
        }
        return columns;
    }

    private static CheckContext context(Scenario scenario, FittedModel fit, ModelEstimator estimator) {
        return scenario.isResiduals() ? CheckContext.of(Residuals.of(fit.series())) : CheckContext.of(fit, estimator);
    }

    private static CheckContext replicate(
            Scenario scenario, FittedModel fit, ModelEstimator estimator, RandomGenerator random) {
        if (scenario.isResiduals()) {
            return CheckContext.of(Residuals.of(DoubleStream.generate(random::nextGaussian)
                    .limit(fit.series().length())
                    .toArray()));
        }
        return CheckContext.of(
                estimator.refit(fit.series().withValues(fit.simulate(random)), fit.spec(), fit), estimator);
    }

    /** A mid-rank; a value that is itself among the sorted ones counts half a place less. */
    private static double pValue(double[] sorted, double value, double half) {
        if (Double.isNaN(value) || sorted.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        int below = -Arrays.binarySearch(sorted, Math.nextDown(value)) - 1;
        return (sorted.length - Math.max(0, below) + half) / sorted.length;
    }
}
