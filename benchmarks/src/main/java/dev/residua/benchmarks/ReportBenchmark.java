package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.Report;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The whole job on air-passengers, warm: fit, every default check, calibration and text. Run it from the root. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 4, time = 1)
public class ReportBenchmark {
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1) log");

    /** The default rule, which may stop early, or a fixed number. */
    @Param({"default", "999", "0"})
    public String replicates;

    private Diagnostics diagnostics;
    private TimeSeries series;

    /** Reads the series and finds the plugins. */
    @Setup
    public void prepare() throws IOException {
        series = SeriesFiles.one("examples/air-passengers.csv");
        diagnostics = replicates.equals("default")
                ? Diagnostics.discover()
                : Diagnostics.discover().withReplicates(Integer.parseInt(replicates));
    }

    /** One report. */
    @Benchmark
    public String report() {
        return Report.of(diagnostics.run(series, AIRLINE)).toText();
    }
}
