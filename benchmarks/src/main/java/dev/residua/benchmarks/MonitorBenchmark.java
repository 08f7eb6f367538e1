package dev.residua.benchmarks;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.forecast.Monitor;
import dev.residua.io.ModelFile;
import dev.residua.report.BatchWriter;
import dev.residua.report.Format;
import dev.residua.report.Report;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A month's run on one thread: reads 10,000 saved models of 12 years each, judges 6 new values, and ranks them as CSV. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class MonitorBenchmark {
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1) log td1");
    private static final int SERIES = 10_000;
    private static final int FITTED = 144;

    private final List<TimeSeries> series = new ArrayList<>();
    private String saved;

    /** Simulates, fits and saves. */
    @Setup
    public void prepare() {
        ArimaProcess process = ArimaProcess.of(AIRLINE, 12).withCoefficients(-0.4, -0.6);
        SplittableRandom random = new SplittableRandom(1);
        List<ModelFile> models = new ArrayList<>();
        for (int i = 0; i < SERIES; i++) {
            double[] values = Arrays.stream(process.simulate(FITTED + 6, random))
                    .map(z -> 500 * Math.exp(0.02 * z))
                    .toArray();
            series.add(TimeSeries.of(values).withName("s" + i).withTimeline(Timeline.monthly(2010, 1)));
            FittedModel model = new ArimaEstimator().fit(series.get(i).slice(0, FITTED), AIRLINE);
            models.add(ModelFile.of(model));
        }
        saved = ModelFile.join(models).toJson();
    }

    /** All the series. */
    @Benchmark
    public StringBuilder monitor() throws IOException {
        ModelFile models = ModelFile.parse(saved);
        StringBuilder out = new StringBuilder();
        BatchWriter writer = BatchWriter.of(Format.CSV, out);
        for (TimeSeries each : series) {
            writer.add(Report.of(
                    Monitor.withDefaults().run(models.model(each.name()), each).toSummary()));
        }
        writer.finish();
        return out;
    }
}
