package dev.residua.whiteness;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The series that the tests share. */
final class Data {
    private Data() {}

    static TimeSeries example(String name) {
        return read(Path.of(System.getProperty("residua.examples"), name + ".csv"));
    }

    static TimeSeries restricted(String name) {
        String shared = System.getProperty("residua.shared", "");
        assumeTrue(!shared.isEmpty(), "needs the restricted data: set residua.shared");
        return read(Path.of(shared, "data", "restricted", name + ".csv"));
    }

    private static TimeSeries read(Path csv) {
        try (Stream<String> lines = Files.lines(csv)) {
            return TimeSeries.of(lines.skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static CheckContext fit(TimeSeries series, String model) {
        ArimaEstimator estimator = new ArimaEstimator();
        return CheckContext.of(estimator.fit(series, ModelSpec.parse(model)), estimator);
    }

    static double[] noise(int n, long seed) {
        Random random = new Random(seed);
        return IntStream.range(0, n).mapToDouble(t -> random.nextGaussian()).toArray();
    }

    /** In R, {@code diff(log(AirPassengers))}. */
    static double[] growth() {
        return difference(
                Arrays.stream(example("air-passengers").values()).map(Math::log).toArray(), 1);
    }

    static double[] difference(double[] x, int lag) {
        return IntStream.range(lag, x.length)
                .mapToDouble(t -> x[t] - x[t - lag])
                .toArray();
    }

    static TimeSeries simulate(String model, int period, int n, long seed, double... coefficients) {
        return TimeSeries.of(ArimaProcess.of(ModelSpec.parse(model), period)
                        .withCoefficients(coefficients)
                        .simulate(n, new SplittableRandom(seed)))
                .withPeriod(period);
    }
}
