package dev.residua.benchmarks;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.outliers.OutlierSearch;
import java.util.ArrayList;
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

/** Searches simulated airline series that each have an additive outlier, a level shift and a temporary change. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 2)
public class OutlierSearchBenchmark {
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1)");
    private static final int OBSERVATIONS_IN_ALL = 30_000;

    /** The length, and the outliers' size in standard deviations: a long series has a higher critical value. */
    @Param({"144:4.5", "100000:7"})
    public String shape;

    private final ModelEstimator estimator = new ArimaEstimator();
    private final OutlierSearch search = OutlierSearch.withDefaults();
    private final List<FittedModel> models = new ArrayList<>();
    private int next;

    /** Simulates several series, since the number of refits differs from one to the next. */
    @Setup
    public void simulate() {
        int colon = shape.indexOf(':');
        int n = Integer.parseInt(shape.substring(0, colon));
        double size = Double.parseDouble(shape.substring(colon + 1));
        ArimaProcess process = ArimaProcess.of(AIRLINE, 12).withCoefficients(-0.4, -0.6);
        SplittableRandom random = new SplittableRandom(1);
        do {
            double[] values = process.simulate(n, random);
            values[n / 4] += size;
            for (int t = n / 2; t < n; t++) {
                values[t] += size * ((t >= 3 * n / 4 ? Math.pow(0.7, t - 3 * n / 4) : 0) - 1);
            }
            models.add(estimator.fit(TimeSeries.of(values).withPeriod(12), AIRLINE));
        } while (models.size() * n < OBSERVATIONS_IN_ALL);
    }

    /** The first fit and the whole search, with its tables and charts. */
    @Benchmark
    public CheckResult fitAndSearch() {
        return search.run(CheckContext.of(estimator.fit(nextModel().series(), AIRLINE), estimator));
    }

    /** One scan over all types and dates, as calibration calls it. */
    @Benchmark
    public double scan() {
        return search.discrepancy(CheckContext.of(nextModel(), estimator));
    }

    private FittedModel nextModel() {
        next = (next + 1) % models.size();
        return models.get(next);
    }
}
