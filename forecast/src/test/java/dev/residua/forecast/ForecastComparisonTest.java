package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.model.FittedModel;
import java.util.Arrays;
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
