package dev.residua.forecast;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Models of the example series. */
final class Data {
    static final ModelEstimator ESTIMATOR = new ArimaEstimator();
    static final String AIRLINE = "(0 1 1)(0 1 1) log ";
    static final TimeSeries AIR = values("air-passengers").withTimeline(Timeline.monthly(1949, 1));
    static final TimeSeries DRIVERS = values("uk-driver-deaths").withTimeline(Timeline.monthly(1969, 1));
    static final TimeSeries HURON = values("lake-huron");

    private Data() {}

    static FittedModel fit(TimeSeries series, String model) {
        return ESTIMATOR.fit(series, ModelSpec.parse(model));
    }

    static CheckContext context(TimeSeries series, String model) {
        return CheckContext.of(fit(series, model), ESTIMATOR);
    }

    static double[] column(Table table, String key) {
        return IntStream.range(0, table.rows().size())
                .mapToDouble(row -> ((Number) table.cell(row, key).orElseThrow()).doubleValue())
                .toArray();
    }

    private static TimeSeries values(String name) {
        try (Stream<String> lines =
                Files.lines(Path.of(System.getProperty("residua.examples")).resolve(name + ".csv"))) {
            return TimeSeries.of(lines.skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
