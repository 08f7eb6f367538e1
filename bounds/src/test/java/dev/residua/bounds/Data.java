package dev.residua.bounds;

import dev.residua.arima.ArimaEstimator;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;

/** Seeded series of the kinds that the checks look for. */
final class Data {
    static final ModelEstimator ESTIMATOR = new ArimaEstimator();
    static final Diagnostics DIAGNOSTICS = Diagnostics.of(
                    new RunningTotal(), new InactiveSpan(), new FixedZeros(), new LowCounts(), new BoundedRange())
            .withEstimator(ESTIMATOR)
            .withThreads(1);

    private final Well19937c random;

    Data(long seed) {
        random = new Well19937c(seed);
    }

    double normal(double mean, double deviation) {
        return mean + deviation * random.nextGaussian();
    }

    double poisson(double mean) {
        return new PoissonDistribution(random, mean, 1e-12, 10_000).sample();
    }

    static TimeSeries monthly(int length, IntToDoubleFunction value) {
        return dated(Frequency.MONTHLY, length, value);
    }

    /** Starts on Monday, 1 January 2018. */
    static TimeSeries dated(Frequency frequency, int length, IntToDoubleFunction value) {
        return TimeSeries.of(IntStream.range(0, length).mapToDouble(value).toArray())
                .withTimeline(Timeline.of(frequency, LocalDateTime.of(2018, 1, 1, 0, 0)));
    }

    static TimeSeries summed(TimeSeries steps) {
        double[] totals = steps.values();
        Arrays.parallelPrefix(totals, Double::sum);
        return steps.withValues(totals);
    }

    static CheckResult run(DiagnosticCheck check, TimeSeries series, String model) {
        return check.run(CheckContext.of(ESTIMATOR.fit(series, ModelSpec.parse(model)), ESTIMATOR));
    }

    static FittedModel chosen(TimeSeries series) {
        return DIAGNOSTICS.choose(series).model();
    }
}
