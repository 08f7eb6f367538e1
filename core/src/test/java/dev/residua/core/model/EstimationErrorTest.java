package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.series.TimeSeries;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What estimation alone adds to an interval, before rival models widen it. */
class EstimationErrorTest {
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
        double[] variances = EstimationError.addTo(Projection.of(model, 11), model).variances;
        assertThat(variances[10] - variances[0]).isCloseTo(10 * 4.0 * 4 / 100, within(1e-9));
    }
}
