package dev.residua.outliers;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Outlier;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Real and simulated series with their fitted models. */
final class Cases {
    static final ModelEstimator ESTIMATOR = new ArimaEstimator();
    static final String AIRLINE = "(0 1 1)(0 1 1)";
    static final ArimaProcess AIRLINE_PROCESS = process(AIRLINE, -0.4, -0.6);

    private Cases() {}

    static CheckContext driverDeaths() {
        return fit(example("uk-driver-deaths").withTimeline(Timeline.monthly(1969, 1)), AIRLINE + " log");
    }

    static CheckContext nile() {
        return fit(example("nile"), "(1 0 0)");
    }

    static CheckContext airMiles() {
        String shared = System.getProperty("residua.shared", "");
        assumeTrue(!shared.isEmpty(), "needs the restricted data: set residua.shared");
        TimeSeries miles = values(Path.of(shared, "data", "restricted", "air-miles.csv"));
        return fit(miles.withTimeline(Timeline.monthly(1960, 1)), "(0 1 2)(0 1 1) log");
    }

    static TimeSeries example(String name) {
        return values(Path.of(System.getProperty("residua.examples"), name + ".csv"));
    }

    static CheckContext fit(TimeSeries series, String model) {
        return CheckContext.of(ESTIMATOR.fit(series, ModelSpec.parse(model)), ESTIMATOR);
    }

    static ArimaProcess process(String model, double... coefficients) {
        return ArimaProcess.of(ModelSpec.parse(model), 12).withCoefficients(coefficients);
    }

    /** Simulates a series of period 12, and adds outliers such as {@code LS75} of one size. */
    static TimeSeries simulate(ArimaProcess process, int n, RandomGenerator random, double size, String... outliers) {
        double[] values = process.simulate(n, random);
        TimeSeries series = TimeSeries.of(values).withPeriod(12);
        for (String outlier : outliers) {
            double[] effect = Regressor.parse(outlier).columns(series, n, process)[0];
            for (int t = 0; t < n; t++) {
                values[t] += size * effect[t];
            }
        }
        return series.withValues(values);
    }

    /** Returns types and 1-based positions, such as {@code LS75}. */
    static List<String> names(List<Outlier> outliers) {
        return outliers.stream()
                .map(outlier -> outlier.type().name() + (outlier.index() + 1))
                .toList();
    }

    private static TimeSeries values(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return TimeSeries.of(lines.skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
