package dev.residua.report;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Improvement;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The results that the tests report on. */
final class Samples {
    static final ModelSpec AIRLINE = ModelSpec.arima(0, 1, 1).withSeasonal(0, 1, 1);
    static final String MARKUP = "</script><img src=x onerror=alert(1)> *a* [b](c) | `d` \"e\" {{f}} &amp;";

    private Samples() {}

    static TimeSeries airPassengers() {
        try (Stream<String> lines =
                Files.lines(Path.of(System.getProperty("residua.examples"), "air-passengers.csv"))) {
            double[] values = lines.skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(',') + 1)))
                    .toArray();
            return TimeSeries.of(values).withName("passengers").withTimeline(Timeline.monthly(1949, 1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every built-in check, and these too, on the airline model of the logs. */
    static Diagnosis airline(TimeSeries series, DiagnosticCheck... more) {
        Diagnostics diagnostics = Diagnostics.discover().withReplicates(0);
        for (DiagnosticCheck check : more) {
            diagnostics = diagnostics.withCheck(check);
        }
        return diagnostics.run(series, AIRLINE.withTransform(Transform.log()));
    }

    static Diagnosis judged(DiagnosticCheck... checks) {
        return judged("sales", 0.5, checks);
    }

    /** Twelve monthly residuals from January 2020, which start with the given value. */
    static Diagnosis judged(String name, double first, DiagnosticCheck... checks) {
        TimeSeries series = TimeSeries.of(first, -1, 2, 0, 3, -2, 1, -1, 0, 2, -3, 1)
                .withName(name)
                .withTimeline(Timeline.monthly(2020, 1));
        return Diagnostics.of(checks).withReplicates(0).run(Residuals.of(series));
    }

    /** One step, to logs, which a stub asks for until it gets them. */
    static Improvement improvement() {
        StubCheck wantsLogs = StubCheck.of("wants-logs", Role.ASSUMPTION, context -> {
            ModelSpec spec = context.model().orElseThrow().spec();
            return CheckResult.builder("The spread was measured.")
                    .pValue(spec.transform().equals(Transform.log()) ? 0.5 : 0.001)
                    .remedy(Remedy.of(Cause.TRANSFORM, "Take logs.").withModel(spec.withTransform(Transform.log())))
                    .build();
        });
        return Diagnostics.of(wantsLogs)
                .withEstimator(new ArimaEstimator())
                .withReplicates(0)
                .improve(airPassengers(), AIRLINE);
    }

    static Summary summary(String name) {
        TimeSeries series = airPassengers().withName(name);
        return Summary.builder("forecast", "Forecasts", series)
                .conclusion("Growth goes on.")
                .model(new ArimaEstimator().fit(series, AIRLINE))
                .value("horizon", 2)
                .note("The intervals assume normal shocks.")
                .table(Table.builder("forecasts", "Next two")
                        .column("time", "Date")
                        .column("mean", "Forecast")
                        .row("1961-01", 450.25)
                        .row("1961-02", -425.5)
                        .build())
                .table(Table.builder("other", "Another table")
                        .column("flag", "Flag")
                        .row(true)
                        .build())
                .chart(Chart.builder("path", "Path")
                        .overTime("")
                        .layer(Layer.line("forecast", new double[] {144, 145}, new double[] {450, 425}))
                        .build())
                .build();
    }

    static String batch(Format format, Report... reports) throws IOException {
        StringBuilder out = new StringBuilder();
        BatchWriter batch = BatchWriter.of(format, out);
        batch.addFailure("broken", "too short");
        for (Report report : reports) {
            batch.add(report);
        }
        batch.finish();
        return out.toString();
    }
}
