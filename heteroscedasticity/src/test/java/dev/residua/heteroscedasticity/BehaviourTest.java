package dev.residua.heteroscedasticity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Status;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.Services;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BehaviourTest {
    private static final String AIRLINE = "(0 1 1)(0 1 1)";

    @Test
    void providesEveryCheck() {
        assertThat(Services.verify(ArchLm.class))
                .containsExactlyInAnyOrder(
                        "variance-trend",
                        "variance-level",
                        "box-cox",
                        "arch-lm",
                        "variance-break",
                        "cusum-of-squares",
                        "seasonal-variance");
    }

    /** Three quarters have errors of size 1 and one of size 3, so the overall size is √3. */
    @Test
    void theChartOfSeasonsFollowsTheCalendarWhereverTheSeriesStarts() {
        double[] errors = new double[24];
        Arrays.setAll(errors, t -> (t % 4 == 0 ? 3 : 1) * (t / 4 % 2 == 0 ? 1 : -1));
        TimeSeries fromThirdQuarter = TimeSeries.of(errors).withTimeline(Timeline.quarterly(2020, 3));

        CheckResult result = Diagnostics.of(SeasonalVariance.withDefaults())
                .withReplicates(0)
                .run(Residuals.of(fromThirdQuarter))
                .checks()
                .get(0)
                .result();

        double small = 1 / Math.sqrt(3);
        assertThat(result.charts().get(0).layers().get(0).y())
                .containsExactly(new double[] {small, small, 3 * small, small}, within(1e-12));
    }

    @Test
    void logsAreTheFirstAdviceForAirPassengers() {
        Diagnosis diagnosis =
                Diagnostics.discover().withReplicates(0).run(Data.airPassengers(), ModelSpec.parse(AIRLINE));
        assertThat(diagnosis.advice().get(0).options()).hasValue("--transform log");
    }

    @Test
    void aVarianceThatGrowsWithTheLevelGetsLogsFromTheTrendCheckToo() {
        Random random = new Random(1);
        double[] growing = new double[300];
        double log = 0;
        for (int t = 0; t < growing.length; t++) {
            log += 0.01 + 0.05 * random.nextGaussian();
            growing[t] = Math.exp(log);
        }
        CheckResult result = new VarianceTrend().run(Data.fit(TimeSeries.of(growing), "(0 1 0)"));
        assertThat(result.remedies())
                .anySatisfy(remedy -> assertThat(remedy.model()).contains(ModelSpec.parse("(0 1 0) log")));
    }

    @Test
    void boxCoxWarnsOnlyOfTheWrongPower() {
        CheckResult raw = new BoxCox().run(Data.fit(Data.airPassengers(), AIRLINE));
        assertThat(raw.status(0.05)).isEqualTo(Status.WARN);
        assertThat(raw.remedies().get(0).model()).contains(ModelSpec.parse(AIRLINE + " log"));
        CheckResult logged = new BoxCox().run(Data.fit(Data.airPassengers(), AIRLINE + " log"));
        assertThat(logged.status(0.05)).isEqualTo(Status.PASS);
        assertThat(logged.remedies()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sunspots, (2 0 0), above 0",
        "nile, (1 0 0) no-mean, units",
        "nile, (1 0 0) mean=900, another transform"
    })
    void boxCoxSaysWhyAProfileHasNoMeaning(String series, String model, String reason) {
        CheckResult result = new BoxCox().run(Data.fit(Data.example(series), model));
        assertThat(result.isSkipped()).isTrue();
        assertThat(result.finding()).contains(reason);
    }

    @Test
    void boxCoxFindsTheLogInALongSeries() {
        double[] logs = ArimaProcess.of(ModelSpec.arima(1, 0, 0), 1)
                .withCoefficients(0.6)
                .simulate(20_000, new SplittableRandom(1));
        CheckResult result = new BoxCox()
                .run(Data.fit(
                        TimeSeries.of(
                                Arrays.stream(logs).map(z -> Math.exp(z / 3)).toArray()),
                        "(1 0 0)"));
        assertThat(result.values().get("power")).isCloseTo(0, within(0.05));
    }

    @Test
    void zerosRuleOutTheLogButNotTheRoot() {
        CheckResult result = new VarianceLevel().run(Data.fit(Data.example("sunspots"), "(2 0 0)"));
        assertThat(result.remedies().get(0).model()).contains(ModelSpec.parse("(2 0 0) sqrt"));
    }

    @ParameterizedTest
    @CsvSource({"1, logarithms", "0.5, square roots"})
    void residualsAloneSuggestAPower(double exponent, String advice) {
        Random random = new Random(1);
        double[] levels = random.doubles(2000, 100, 1000).toArray();
        double[] errors = Arrays.stream(levels)
                .map(level -> 0.1 * Math.pow(level, exponent) * random.nextGaussian())
                .toArray();
        assertThat(new VarianceLevel()
                        .run(Residuals.of(errors).withFittedValues(levels))
                        .remedies()
                        .get(0)
                        .text())
                .contains(advice);
    }

    @Test
    void varianceLevelNeedsLevelsThatVary() {
        assertThat(new VarianceLevel()
                        .run(Data.fit(Data.example("nile"), "(0 0 0)"))
                        .finding())
                .contains("same level");
        assertThat(new VarianceLevel().run(Residuals.of(Data.example("nile"))).finding())
                .contains("fitted values");
    }

    @Test
    void archLagsOutOfRangeAreRefusedOrSkipped() {
        assertThatThrownBy(() -> new ArchLm().withOption(OptionValue.of("lags", "-1")))
                .isInstanceOf(ResiduaException.class);
        assertThat(new ArchLm()
                        .withLags(50)
                        .run(Residuals.of(Data.example("nile")))
                        .finding())
                .contains("at least 102");
    }
}
