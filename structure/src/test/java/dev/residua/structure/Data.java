package dev.residua.structure;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The series that the tests share. */
final class Data {
    static final ArimaEstimator ESTIMATOR = new ArimaEstimator();
    static final Timeline MONTHS = Timeline.monthly(2000, 1);

    private Data() {}

    static double[] example(String name) {
        try {
            List<String> lines = Files.readAllLines(Path.of(System.getProperty("residua.examples"), name + ".csv"));
            return lines.subList(1, lines.size()).stream()
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double[] changes(double[] x, int lag) {
        return IntStream.range(lag, x.length)
                .mapToDouble(t -> x[t] - x[t - lag])
                .toArray();
    }

    static double[] logs(String name) {
        return Arrays.stream(example(name)).map(Math::log).toArray();
    }

    static CheckContext fit(TimeSeries series, String model) {
        return CheckContext.of(ESTIMATOR.fit(series, ModelSpec.parse(model)), ESTIMATOR);
    }

    /** Adds standard normal shocks to what a rule predicts from the time and the last value. */
    static TimeSeries simulate(int n, RandomGenerator random, Rule rule) {
        double[] values = new double[n];
        for (int t = 0; t < n; t++) {
            values[t] = rule.predict(t, t == 0 ? 0 : values[t - 1]) + random.nextGaussian();
        }
        return TimeSeries.of(values);
    }

    /** Returns a series that follows its covariate at once and two steps later. */
    static TimeSeries withDelay(int n, RandomGenerator random, String covariate, double delayed) {
        double[] x = simulate(n + 1, random, (t, last) -> 0.5 * last).values();
        return simulate(n, random, (t, last) -> x[t] + delayed * x[Math.max(0, t - 2)])
                .withCovariate(covariate, x);
    }

    @FunctionalInterface
    interface Rule {
        double predict(int t, double last);
    }
}
