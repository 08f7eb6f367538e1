package dev.residua.core.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.CheckContext;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NullModelTest {
    private static final ModelEstimator MEAN_OF_ONE = (series, spec) ->
            FittedModel.builder(series, spec).coefficient("mean", 1).build();

    private static long seed(double... values) {
        return NullModel.seed(1, CheckContext.of(Residuals.of(values)));
    }

    @Test
    void theSeedFollowsTheRisesAndNothingElse() {
        assertThat(seed(10, 30, 20, 50, 40)).isEqualTo(seed(1, 3, 2, 5, 4)).isEqualTo(seed(1, 3, 3, 5, 5));
        assertThat(List.of(seed(1, 3, 2, 5, 4), seed(3, 1, 5, 2, 4), seed(1, 3, 2, 5, 6)))
                .doesNotHaveDuplicates();
    }

    /** Around a mean of 1 these have a σ of about 2 on either scale, so many draws are negative. */
    private static FittedModel model(Transform transform) {
        double[] values =
                IntStream.range(0, 60).mapToDouble(t -> t % 2 == 0 ? 0.5 : 16).toArray();
        values[7] = Double.NaN;
        return MEAN_OF_ONE.fit(TimeSeries.of(values), ModelSpec.arima(0, 0, 0).withTransform(transform));
    }

    private static FittedModel replicate(FittedModel model) {
        return NullModel.draw(CheckContext.of(model, MEAN_OF_ONE), null, new SplittableRandom(1))
                .flatMap(CheckContext::model)
                .orElseThrow();
    }

    @Test
    void aReplicateIsInTheUnitsOfTheData() {
        FittedModel model = model(Transform.log());
        double[] drawn = model.simulate(new SplittableRandom(1));
        assertThat(replicate(model).spec()).isEqualTo(model.spec());
        assertThat(replicate(model).series().value(0)).isCloseTo(Math.exp(drawn[0]), within(1e-9));
    }

    @Test
    void aDrawThatNoValueHasAsItsRootStaysOnTheTransformedScale() {
        FittedModel model = model(Transform.sqrt());
        double[] drawn = model.simulate(new SplittableRandom(1));
        assertThat(Arrays.stream(drawn)).anyMatch(root -> root < 0);
        assertThat(replicate(model).spec().transform()).isEqualTo(Transform.none());
        assertThat(replicate(model).series().values()).isEqualTo(drawn);
    }
}
