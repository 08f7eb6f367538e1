package dev.residua.overfitting;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.random.RandomGenerator;

/** Series from known models. */
final class Simulated {
    private Simulated() {}

    static TimeSeries monthly(String model, int length, RandomGenerator random, double... coefficients) {
        double[] values = ArimaProcess.of(ModelSpec.parse(model), 12)
                .withCoefficients(coefficients)
                .simulate(length, random);
        return TimeSeries.of(values).withTimeline(Timeline.monthly(2000, 1));
    }

    static TimeSeries undated(String model, int length, RandomGenerator random, double... coefficients) {
        return TimeSeries.of(monthly(model, length, random, coefficients).values());
    }
}
