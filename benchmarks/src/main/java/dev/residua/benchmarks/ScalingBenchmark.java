package dev.residua.benchmarks;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.SplittableRandom;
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

/** Fits and diagnoses simulated airline series with long periods and many observations. Add {@code -prof gc} for memory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 1)
public class ScalingBenchmark {
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1)");

    /** The period and the length. */
    @Param({"52:520", "365:3650", "12:100000", "12:1000000", "365:100000", "365:1000000"})
    public String shape;

    private final Diagnostics diagnostics = Diagnostics.discover()
            .withSelection(List.of("whiteness", "normality", "heteroscedasticity"))
            .withReplicates(0);
    private TimeSeries series;
    private Residuals residuals;

    /** Simulates the series. */
    @Setup
    public void simulate() {
        int colon = shape.indexOf(':');
        int period = Integer.parseInt(shape.substring(0, colon));
        double[] values = ArimaProcess.of(AIRLINE, period)
                .withCoefficients(-0.4, -0.6)
                .simulate(Integer.parseInt(shape.substring(colon + 1)), new SplittableRandom(1));
        series = TimeSeries.of(values).withPeriod(period);
        residuals = diagnostics.estimator().fit(series, AIRLINE).residuals();
    }

    /** The fit, with its standard errors and likelihood. */
    @Benchmark
    public double fit() {
        FittedModel fit = diagnostics.estimator().fit(series, AIRLINE);
        return fit.logLikelihood() + fit.coefficients().get(0).standardError().orElse(0);
    }

    /** Every check of three families, on the residuals. */
    @Benchmark
    public Diagnosis threeFamilies() {
        return diagnostics.run(residuals);
    }
}
