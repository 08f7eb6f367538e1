package dev.residua.benchmarks;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import jdplus.toolkit.base.api.arima.SarimaOrders;
import jdplus.toolkit.base.api.data.DoubleSeq;
import jdplus.toolkit.base.core.regarima.RegArimaEstimation;
import jdplus.toolkit.base.core.regarima.RegArimaModel;
import jdplus.toolkit.base.core.regsarima.RegSarimaComputer;
import jdplus.toolkit.base.core.sarima.SarimaModel;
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
import org.openjdk.jmh.infra.Blackhole;

/**
 * Fits one model to the logs of every monthly series in a long CSV file, with Residua and with JDemetra+. One operation
 * is the whole file, and both sides deliver the log-likelihood and the standard errors.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 4, time = 2)
public class FitBenchmark {
    private static final RegSarimaComputer SINGLE_START =
            RegSarimaComputer.builder().build();

    /** The file, with the columns series, date and value. */
    @Param("m3-monthly.csv")
    public String file;

    /** The model. */
    @Param({"(0 1 1)(0 1 1)", "(2 1 2)(0 1 1)"})
    public String model;

    private final ArimaEstimator estimator = new ArimaEstimator();
    private List<TimeSeries> logs;
    private ModelSpec spec;
    private SarimaModel peerModel;

    /** Reads the file. */
    @Setup
    public void read() throws IOException {
        logs = SeriesFiles.many(file).stream()
                .map(series -> series.withValues(Transform.log().apply(series)))
                .toList();
        spec = ModelSpec.parse(model);
        SarimaOrders orders = new SarimaOrders(12);
        orders.setRegular(spec.order(ArmaFactor.AR), spec.differences(), spec.order(ArmaFactor.MA));
        orders.setSeasonal(spec.order(ArmaFactor.SAR), spec.seasonalDifferences(), spec.order(ArmaFactor.SMA));
        peerModel = SarimaModel.builder(orders).setDefault().build();
    }

    /** Residua's ordinary fit. */
    @Benchmark
    public void residua(Blackhole sink) {
        for (TimeSeries series : logs) {
            FittedModel fit = estimator.fit(series, spec);
            sink.consume(fit.logLikelihood());
            sink.consume(fit.coefficients());
        }
    }

    /** JDemetra+ from one start. */
    @Benchmark
    public void jdemetraSingleStart(Blackhole sink) {
        fitAll(SINGLE_START, sink);
    }

    /** JDemetra+ from several starts. */
    @Benchmark
    public void jdemetraSeveralStarts(Blackhole sink) {
        fitAll(RegSarimaComputer.PROCESSOR, sink);
    }

    private void fitAll(RegSarimaComputer computer, Blackhole sink) {
        for (TimeSeries series : logs) {
            RegArimaModel.Builder<SarimaModel> problem = RegArimaModel.builder();
            problem.y(DoubleSeq.of(series.values()));
            problem.arima(peerModel);
            try {
                RegArimaEstimation<SarimaModel> fit = computer.process(problem.build(), null);
                sink.consume(fit.getConcentratedLikelihood().logLikelihood());
                sink.consume(fit.getMax());
            } catch (RuntimeException failedFit) {
                // The peer's failures count for the time they took.
                sink.consume(failedFit);
            }
        }
    }
}
