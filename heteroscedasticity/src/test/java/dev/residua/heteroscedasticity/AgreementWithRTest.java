package dev.residua.heteroscedasticity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Status;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures from R 4.2. Unless a test says otherwise, e is {@code diff(AirPassengers)} and K the value before each. */
class AgreementWithRTest {
    private static final CheckContext WALK = Data.fit(Data.airPassengers(), "(0 1 0)");

    static Stream<Arguments> figures() {
        return Stream.of(
                // s <- embed(e^2, L + 1); nrow(s) * summary(lm(s[, 1] ~ s[, -1]))$r.squared
                arguments(new ArchLm(), 3.224780916, 0.07253150147),
                arguments(new ArchLm().withLags(12), 103.5220043, 1.133666021e-16),
                // sum(tail(e, 48)^2) / sum(head(e, 48)^2), with pf
                arguments(new VarianceBreak(), 9.218006324, 1.996111238e-12),
                // bartlett.test(lapply(split(e, 1:143 %% 12), function(v) lm(v ~ 0)))
                arguments(new SeasonalVariance(), 88.55851988, 3.192863439e-14));
    }

    @ParameterizedTest
    @MethodSource("figures")
    void agrees(DiagnosticCheck check, double statistic, double p) {
        assertThat(check.run(WALK).statistic().orElseThrow()).isCloseTo(statistic, within(1e-6));
        assertThat(check.run(WALK).pValue().orElseThrow() / p).isCloseTo(1, within(1e-6));
    }

    /** {@code glm(e^2 ~ K, quasi("log", "mu^2"))}, with the second difference of the profile likelihood. */
    @Test
    void mcLeodsChi() {
        assertChi(new VarianceTrend().run(WALK), 0.02364823932, 0.002931850412, 1e-7);
        assertChi(new VarianceLevel().run(WALK), 0.007520782036, 0.001040624171, 1e-7);
    }

    /** The same, on the residuals of {@code arima(flow, c(3, 0, 0), fixed = c(NA, 0, NA, NA))}. */
    @Test
    void stLawrenceHasAConstantVariance() {
        CheckContext context = Data.fit(Data.stLawrence(), "(3 0 0) ar2=0");
        assertChi(new VarianceTrend().run(context), -0.00375, 0.00498, 1e-5);
        assertChi(new VarianceLevel().run(context), 0.000110, 0.000344, 1e-6);
        assertThat(new VarianceTrend().run(context).status(0.05)).isEqualTo(Status.PASS);
    }

    @Test
    void sunspotsHaveNoTrendInVarianceAndABorderlineLevelEffect() {
        CheckContext context = Data.fit(Data.example("sunspots"), "(9 0 0) sqrt ar3=0 ar4=0 ar5=0 ar6=0 ar7=0 ar8=0");
        assertThat(new VarianceTrend().run(context).status(0.05)).isEqualTo(Status.PASS);
        assertThat(new VarianceLevel().run(context).statistic().orElseThrow()).isCloseTo(-2.26, within(0.01));
    }

    /** {@code D <- cumsum(e^2) / sum(e^2) - 1:143 / 143; sqrt(143 / 2) * max(abs(D))}, which is largest at e[88]. */
    @Test
    void cusumOfSquaresWithItsDate() {
        CheckResult result = new CusumOfSquares().run(WALK);
        assertThat(result.statistic().orElseThrow()).isCloseTo(3.140392658, within(1e-8));
        assertThat(result.finding()).endsWith("a rise at 1956-06 (position 90).");
    }

    /** {@code optimize} on the ARCH(1) likelihood. */
    @Test
    void archGain() {
        assertThat(new ArchFit(Squares.of(WALK)).gain()).isCloseTo(1.511734334, within(1e-3));
    }

    /** {@code optimize} and {@code uniroot} on the airline model's log-likelihood from {@code arima}, plus the Jacobian. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-9, 1e12})
    void boxCoxProfileInAnyUnit(double unit) {
        TimeSeries series = Data.airPassengers();
        CheckResult result = new BoxCox()
                .run(Data.fit(
                        series.withValues(Arrays.stream(series.values())
                                .map(y -> unit * y)
                                .toArray()),
                        "(0 1 1)(0 1 1)"));
        assertThat(result.values().get("power")).isCloseTo(0.1486, within(0.01));
        assertThat(result.values().get("lower")).isCloseTo(-0.0537, within(0.01));
        assertThat(result.values().get("upper")).isCloseTo(0.3920, within(0.01));
        assertThat(result.values().get("suggestedPower")).isZero();
        assertThat(result.statistic().orElseThrow()).isCloseTo(35.784, within(0.05));
    }

    private static void assertChi(CheckResult result, double chi, double standardError, double tolerance) {
        assertThat(result.values().get("chi")).isCloseTo(chi, within(tolerance));
        assertThat(result.values().get("standardError")).isCloseTo(standardError, within(tolerance));
    }
}
