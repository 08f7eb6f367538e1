package dev.residua.overfitting;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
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
import java.time.YearMonth;
import java.util.List;

/** The example series, and the estimator that the tests fit them with. */
final class Data {
    static final ModelEstimator ESTIMATOR = new ArimaEstimator();

    private Data() {}

    static TimeSeries example(String name) {
        return read(rows(Path.of(System.getProperty("residua.examples"), name + ".csv")));
    }

    static TimeSeries restricted(String name) {
        return read(restrictedRows(name));
    }

    static List<String[]> restrictedRows(String name) {
        String shared = System.getProperty("residua.shared");
        assumeTrue(shared != null, "needs the restricted data: set residua.shared");
        return rows(Path.of(shared, "data", "restricted", name + ".csv"));
    }

    /** Takes the last field as the value, and the one before it as the date if it is a month. */
    static TimeSeries read(List<String[]> rows) {
        int last = rows.get(0).length - 1;
        TimeSeries series = TimeSeries.of(rows.stream()
                .mapToDouble(row -> row[last].isEmpty() ? Double.NaN : Double.parseDouble(row[last]))
                .toArray());
        String first = rows.get(0)[last - 1];
        return first.matches("\\d{4}-\\d\\d")
                ? series.withTimeline(Timeline.monthly(
                        YearMonth.parse(first).getYear(), YearMonth.parse(first).getMonthValue()))
                : series;
    }

    static FittedModel fit(TimeSeries series, String model) {
        return ESTIMATOR.fit(series, ModelSpec.parse(model));
    }

    static CheckResult run(DiagnosticCheck check, TimeSeries series, String model) {
        return check.run(CheckContext.of(fit(series, model), ESTIMATOR));
    }

    static double number(Table table, int row, String key) {
        return ((Number) table.cell(row, key).orElseThrow()).doubleValue();
    }

    private static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
