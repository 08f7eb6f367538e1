package dev.residua.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreTest {
    private static final int N = 200;
    private static final TimeSeries SERIES =
            TimeSeries.of(new SplittableRandom(1).doubles(N, 1, 9).toArray());

    private static FittedModel model(TimeSeries series, String spec) {
        return FittedModel.builder(series, ModelSpec.parse(spec)).build();
    }

    private static double squares(IntToDoubleFunction error) {
        return IntStream.range(1, N).mapToDouble(error).map(e -> e * e).sum();
    }

    /** A random walk predicts all but the first value, and on those both likelihoods are of plain sums of squares. */
    @Test
    void otherDifferencesAreComparedOnTheObservationsThatBothPredict() {
        Score score = Score.of(model(SERIES, "(0 1 0)"), model(SERIES, "(0 0 0) mean=5"))
                .orElseThrow();
        double ratio = squares(t -> SERIES.value(t) - SERIES.value(t - 1)) / squares(t -> SERIES.value(t) - 5);
        assertThat(score.count()).isEqualTo(N - 1);
        assertThat(score.lead()).isCloseTo((N - 1) * Math.log(ratio), within(1e-8));
        assertThat(score.asShare(score.lead())).isCloseTo(1 - 1 / Math.sqrt(ratio), within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"log", "sqrt", "lambda=0.3", "log variance=trend", "sqrt shocks=t"})
    void observationByObservationItIsTheLikelihoodInTheUnitsOfTheData(String terms) {
        FittedModel before = model(SERIES, "(0 1 0)");
        FittedModel after = model(SERIES, "(0 1 0) " + terms);
        assertThat(Score.on(index -> true, before, after).orElseThrow().fit())
                .isCloseTo(2 * (after.adjustedLogLikelihood() - before.adjustedLogLikelihood()), within(1e-3));
    }

    @Test
    void anOutlierPaysForItsDate() {
        FittedModel with = FittedModel.builder(SERIES, ModelSpec.parse("(0 0 0) mean=5 AO7"))
                .coefficient("AO7", 0)
                .build();
        Score score = Score.of(model(SERIES, "(0 0 0) mean=5"), with).orElseThrow();
        assertThat(score.lead()).isCloseTo(-3 * Math.log(N), within(0.1));
        assertThat(score.optimism()).isCloseTo(2, within(0.1));
    }

    @Test
    void transformsOfASeriesWithManyZerosHaveNoScore() {
        TimeSeries sparse = SERIES.withValues(
                Arrays.stream(SERIES.values()).map(y -> y < 3 ? 0 : y).toArray());
        assertThat(Score.of(model(sparse, "(0 1 0)"), model(sparse, "(0 1 0) sqrt")))
                .isEmpty();
    }
}
