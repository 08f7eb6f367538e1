package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Status;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Services;
import java.util.Arrays;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
    @Test
    void declaresEveryCheck() {
        assertThat(Services.verify(LatestValue.class))
                .containsExactlyInAnyOrder(
                        "forecast-error",
                        "forecast-history",
                        "latest-value",
                        "error-correlation",
                        "forecast-bias",
                        "interval-coverage",
                        "naive-benchmark");
    }

    @Test
    void keepTheContract() {
        for (DiagnosticCheck check : ServiceLoader.load(DiagnosticCheck.class)) {
            CheckKit.of(check).verifyContract();
        }
    }

    @Test
    void latestValueHasAUniformPValue() {
        CheckKit.of(new LatestValue()).withAllowance(0.005).verifyNullDistribution();
        CheckKit.of(new LatestValue())
                .withLength(30)
                .withModel(ModelSpec.arima(1, 0, 0), 0.5)
                .withAllowance(0.015)
                .verifyNullDistribution();
    }

    @Test
    void latestValueIsForecastAsRDoes() {
        // predict(arima(LakeHuron[1:97], c(2, 0, 0)), 1)
        CheckResult result = new LatestValue().run(Data.context(Data.HURON, "(2 0 0)"));
        assertThat(result.values().get("forecast")).isCloseTo(579.85937, within(1e-3));
        assertThat(result.degreesOfFreedom()).hasValue(94);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "AO1960-12"})
    void latestValueNoticesATypo(String regressors) {
        double[] values = Data.AIR.values();
        values[143] = 342;
        CheckResult result =
                new LatestValue().run(Data.context(Data.AIR.withValues(values), Data.AIRLINE + regressors));
        assertThat(result.pValue().orElseThrow()).isLessThan(1e-6);
        assertThat(result.finding()).contains("1960-12", "below");
    }

    @Test
    void historyHoldsItsLevelAndSeesAGrowingVariance() {
        CheckKit kit = CheckKit.of(new ForecastHistory()).withLength(150).withModel(ModelSpec.arima(1, 0, 0), 0.5);
        kit.withReplicates(500).withDiscretePValues().withAllowance(0.01).verifyNullDistribution();
        kit.withReplicates(50).verifyPower(Alternative.varianceTrend(6), 0.6);
    }

    @Test
    void historyLeavesOutAShiftUntilItHasHappened() {
        CheckResult result = new ForecastHistory().run(Data.context(Data.DRIVERS, Data.AIRLINE + "LS1983-02"));
        assertThat(result.values()).containsEntry("failedRefits", 0.0);
        assertThat(Data.column(result.tables().get(0), "forecasts")).containsExactly(36, 25);
        assertThat(new ForecastHistory()
                        .withStart("1999-01")
                        .run(Data.context(Data.DRIVERS, Data.AIRLINE))
                        .isSkipped())
                .isTrue();
    }

    @Test
    void forecastErrorWarnsOnlyAboveALimitAndAvoidsPercentagesOfZero() {
        CheckContext airline = Data.context(Data.AIR, Data.AIRLINE);
        assertThat(new ForecastError().run(airline).status(0.05)).isEqualTo(Status.INFO);
        assertThat(new ForecastError().withLimit(5).run(airline).status(0.05)).isEqualTo(Status.WARN);
        assertThat(new ForecastError().withLimit(6).run(airline).status(0.05)).isEqualTo(Status.PASS);
        TimeSeries centred = TimeSeries.of(
                Arrays.stream(Data.HURON.values()).map(y -> y - 579).toArray());
        assertThat(new ForecastError().run(Data.context(centred, "(2 0 0)")).values())
                .containsOnlyKeys("aae", "aaeOutOfSample");
    }
}
