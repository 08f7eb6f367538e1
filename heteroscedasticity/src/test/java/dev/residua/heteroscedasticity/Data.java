package dev.residua.heteroscedasticity;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The series that the tests share. */
final class Data {
    private Data() {}

    static TimeSeries example(String name) {
        return values(Path.of(System.getProperty("residua.examples")).resolve(name + ".csv"));
    }

    static TimeSeries airPassengers() {
        return example("air-passengers").withTimeline(Timeline.monthly(1949, 1));
    }

    static TimeSeries stLawrence() {
        String shared = System.getProperty("residua.shared");
        assumeTrue(shared != null && !shared.isEmpty(), "the St. Lawrence flows need the property residua.shared");
        return values(Path.of(shared).resolve("data/restricted/st-lawrence.csv"));
    }

    static CheckContext fit(TimeSeries series, String model) {
        ModelEstimator arima = new ArimaEstimator();
        return CheckContext.of(arima.fit(series, ModelSpec.parse(model)), arima);
    }

    private static TimeSeries values(Path csv) {
        try {
            return TimeSeries.of(Files.readAllLines(csv).stream()
                    .skip(1)
                    .map(row -> row.substring(row.indexOf(',') + 1))
                    .mapToDouble(Double::parseDouble)
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
