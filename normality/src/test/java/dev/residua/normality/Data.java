package dev.residua.normality;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.core.check.CheckContext;
import dev.residua.core.series.Residuals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The series that the tests read. */
final class Data {
    private Data() {}

    /**
     * Returns X-13ARIMA-SEATS's last 131 residuals of the airline model ({@code x13}), the cubes of 1 to 400 ({@code
     * cubes}), an example series ({@code nile}) or its first values ({@code nile:10}).
     */
    static CheckContext sample(String name) {
        String[] parts = name.split(":");
        double[] values = switch (parts[0]) {
            case "x13" -> read(Path.of("src/test/resources/x13-airline-residuals.csv"));
            case "cubes" ->
                IntStream.rangeClosed(1, 400).mapToDouble(i -> Math.pow(i, 3)).toArray();
            default -> example(parts[0]);
        };
        return context(parts.length == 1 ? values : Arrays.copyOf(values, Integer.parseInt(parts[1])));
    }

    static CheckContext context(double[] values) {
        return CheckContext.of(Residuals.of(values));
    }

    static CheckContext drawn(int n, ToDoubleFunction<RandomGenerator> draw) {
        RandomGenerator random = new SplittableRandom(1);
        return context(
                DoubleStream.generate(() -> draw.applyAsDouble(random)).limit(n).toArray());
    }

    static double[] example(String name) {
        return read(Path.of(System.getProperty("residua.examples"), name + ".csv"));
    }

    static double[] restricted(String name) {
        return read(shared("data/restricted/" + name + ".csv"));
    }

    static Path shared(String file) {
        String folder = System.getProperty("residua.shared", "");
        assumeTrue(!folder.isEmpty(), "needs data that cannot be published: set residua.shared");
        return Path.of(folder, file);
    }

    private static double[] read(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.skip(1)
                    .map(line -> line.substring(line.indexOf(',') + 1))
                    .mapToDouble(cell -> cell.isEmpty() || cell.equals("NA") ? Double.NaN : Double.parseDouble(cell))
                    .toArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
