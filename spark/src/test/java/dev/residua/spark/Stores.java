package dev.residua.spark;

import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Simulated monthly sales. */
final class Stores {
    static final ModelSpec MODEL = ModelSpec.parse("(0 1 1)(0 1 1) log");

    private Stores() {}

    /** Returns series of differing starts and lengths; every second one has an outlier at position 41. */
    static List<TimeSeries> sales(int count) {
        ArimaProcess process = ArimaProcess.of(MODEL, 12).withCoefficients(-0.4, -0.6);
        return IntStream.range(0, count)
                .mapToObj(store -> {
                    double[] values = process.simulate(72 + store, new SplittableRandom(store));
                    values[40] += 12 * (store % 2);
                    Arrays.setAll(values, t -> 500 * Math.exp(0.02 * values[t]));
                    return TimeSeries.of(values).withName("s" + store).withTimeline(Timeline.monthly(2000, 1 + store));
                })
                .toList();
    }
}
