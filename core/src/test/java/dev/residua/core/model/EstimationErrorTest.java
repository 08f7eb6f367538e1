package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.math.Tails;
import dev.residua.core.series.TimeSeries;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What estimation alone adds to an interval, before rival models widen it. */
class EstimationErrorTest {
    // R: predict(lm(y ~ t), data.frame(t = 10), interval = "prediction")
    @Test
    void aRegressionGetsTheTextbookInterval() {
        FittedModel line = FittedModel.builder(TimeSeries.of(3, 5, 4, 8, 7, 11, 10), ModelSpec.parse("(0 0 0) drift"))
                .coefficient("mean", 12.0 / 7)
                .coefficient("drift", 9.0 / 7)
                .build();
        Projection projection = estimated(line, 3);
        double half = Tails.studentQuantile(0.975, EstimationError.degreesOfFreedom(line))
                * Math.sqrt(projection.variances[2]);
        assertThat(projection.means[2] - half).isCloseTo(9.32639251, within(1e-6));
        assertThat(projection.means[2] + half).isCloseTo(19.81646463, within(1e-6));
        assertThat(line.forecast(3).withEstimationError().upper(3, 0.95)).isGreaterThan(19.81646463);
    }

    @Test
    void aPastLevelShiftMayRecur() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = IntStream.range(0, 100)
                .mapToDouble(t -> random.nextGaussian() + (t < 50 ? 0 : 4))
                .toArray();
        FittedModel model = FittedModel.builder(TimeSeries.of(values), ModelSpec.parse("(0 0 0) LS51"))
                .coefficient("mean", 0)
                .coefficient("LS51", 4)
                .build();
        double[] variances = estimated(model, 11).variances;
        assertThat(variances[10] - variances[0]).isCloseTo(10 * 4.0 * 4 / 100, within(1e-9));
    }

    private static Projection estimated(FittedModel model, int horizon) {
        return EstimationError.addTo(Projection.of(model, horizon), model);
    }
}
