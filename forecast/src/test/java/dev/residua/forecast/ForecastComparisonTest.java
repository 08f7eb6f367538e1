package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.model.FittedModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastComparisonTest {
    private static double[] squares(double... errors) {
        return Arrays.stream(errors).map(error -> error * error).toArray();
    }

    @ParameterizedTest
    @CsvSource({"1, 2.2948527687, 0.0390297283", "3, 11.64032608, 3.007747497e-8"})
    void dieboldMarianoIsThatOfR(int lead, double statistic, double p) {
        // forecast::dm.test(e1, e2, h = lead)
        SquaredErrorDifference difference = new SquaredErrorDifference(
                lead,
                0,
                squares(1.2, -0.4, 2.1, 0.3, -1.7, 0.9, 1.4, -2.2, 0.5, 1.1, -0.8, 2.6, -0.1, 0.7),
                squares(0.8, -0.9, 1.1, 0.6, -1.0, 0.2, 1.5, -1.2, 0.1, 0.4, -1.1, 1.3, 0.5, 0.2));
        assertThat(difference.statistic().orElseThrow()).isCloseTo(statistic, withinPercentage(1e-5));
        assertThat(difference.pValue().orElseThrow()).isCloseTo(p, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, 1.9209196088, 0.0769447254", "2, 5.90259131, 5.21387144e-5"})
    void theTestThatFavoursRecentErrorsIsThatOfR(int lead, double statistic, double p) {
        // w <- 4^((0:13) / 13); forecast::dm.test(e1 * sqrt(w), e2 * sqrt(w), h = lead)
        SquaredErrorDifference recent = new SquaredErrorDifference(
                        lead,
                        0,
                        squares(1.2, -0.4, 2.1, 0.3, -1.7, 0.9, 1.4, -2.2, 0.5, 1.1, -0.8, 2.6, -0.1, 0.7),
                        squares(0.8, -0.9, 1.1, 0.6, -1.0, 0.2, 1.5, -1.2, 0.1, 0.4, -1.1, 1.3, 0.5, 0.2))
                .favouringRecent();
        assertThat(recent.statistic().orElseThrow()).isCloseTo(statistic, withinPercentage(1e-5));
        assertThat(recent.pValue().orElseThrow()).isCloseTo(p, withinPercentage(1e-4));
        assertThat(recent.firstRmse() / recent.secondRmse()).isCloseTo(1.56858876, withinPercentage(1e-5));
    }

    /** The first model's squared errors are those given, and the second's are all 1. */
    private static SquaredErrorDifference againstOnes(int lead, int count, IntToDoubleFunction first) {
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        return new SquaredErrorDifference(
                lead, 0, IntStream.range(0, count).mapToDouble(first).toArray(), ones);
    }

    @Test
    void recentErrorsOutweighLargerOldOnes() {
        SquaredErrorDifference improving = againstOnes(1, 40, i -> i < 20 ? 1.6 : 0.5);
        assertThat(improving.firstRmse()).isGreaterThan(improving.secondRmse());
        assertThat(Preference.of(List.of(improving)).direction()).isNegative();
    }

    @Test
    void theSeasonalLeadCountsMostUnlessItIsInconclusive() {
        SquaredErrorDifference stepForFirst = againstOnes(1, 40, i -> 0.2);
        Preference opposed = Preference.of(List.of(stepForFirst, againstOnes(4, 40, i -> 1.1)));
        assertThat(opposed.direction()).isPositive();
        assertThat(opposed.isClear()).isFalse();

        // Three errors are too few for a test.
        Preference stepAlone = Preference.of(List.of(stepForFirst, againstOnes(4, 3, i -> 100)));
        assertThat(stepAlone.direction()).isNegative();
        assertThat(stepAlone.isClear()).isTrue();

        Preference neither = Preference.of(List.of(againstOnes(1, 3, i -> 1 / 1.3), againstOnes(4, 3, i -> 1.2)));
        assertThat(neither.direction()).isPositive();
        assertThat(neither.isClear()).isFalse();
    }

    @Test
    void aSpanThatEndsEarlyKeepsItsCoefficients() {
        FittedModel early = Data.fit(Data.HURON.slice(10, 40), "(0 0 0)");
        SquaredErrorDifference step = ForecastComparison.over(
                        Data.HURON, Data.ESTIMATOR, early, Data.fit(Data.HURON, "(0 1 0)"), "50")
                .differences()
                .get(0);
        double mean = Arrays.stream(Data.HURON.values(), 10, 40).average().orElseThrow();
        double meanSquare = Arrays.stream(Data.HURON.values(), 50, 98)
                .map(y -> (y - mean) * (y - mean))
                .average()
                .orElseThrow();
        assertThat(step.firstIndex()).isEqualTo(50);
        assertThat(step.firstRmse()).isCloseTo(Math.sqrt(meanSquare), withinPercentage(1e-6));
        assertThatThrownBy(() -> ForecastComparison.over(Data.AIR, Data.ESTIMATOR, early, early))
                .hasMessageContaining("not fitted to a part");
    }

    @Test
    void aModelTiesWithItself() {
        FittedModel model = Data.fit(Data.HURON, "(1 0 0)");
        ForecastComparison comparison = ForecastComparison.of(Data.ESTIMATOR, model, model);
        assertThat(comparison.better()).isEmpty();
        assertThat(comparison.differences())
                .singleElement()
                .matches(difference -> difference.pValue().isEmpty());
    }

    @Test
    void spansMayStartButNotEndDifferently() {
        FittedModel whole = Data.fit(Data.AIR, Data.AIRLINE);
        FittedModel later = Data.fit(Data.AIR.slice(24, 144), "(0 1 0) log");
        assertThat(ForecastComparison.of(Data.ESTIMATOR, later, whole).better()).containsSame(whole);
        assertThatThrownBy(() ->
                        ForecastComparison.of(Data.ESTIMATOR, whole, Data.fit(Data.AIR.slice(0, 140), Data.AIRLINE)))
                .hasMessageContaining("the same values");
    }
}
