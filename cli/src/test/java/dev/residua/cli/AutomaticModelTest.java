package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The automatic model with every plugin: on series whose story is known, and on simulated ones. */
class AutomaticModelTest {
    private static final Diagnostics ALL = Diagnostics.discover();
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1)");

    private static TimeSeries example(String name) throws IOException {
        return SeriesReader.withDefaults().read(Run.example(name));
    }

    private static ModelSpec choose(TimeSeries series) {
        return ALL.choose(series).model().spec();
    }

    private static TimeSeries simulated(String model, int n, long seed, double... coefficients) {
        double[] values = ArimaProcess.of(ModelSpec.parse(model), 12)
                .withCoefficients(coefficients)
                .simulate(n, new SplittableRandom(seed));
        return TimeSeries.of(values).withTimeline(Timeline.monthly(2000, 1));
    }

    private static TimeSeries changed(TimeSeries series, IntToDoubleFunction factor) {
        return series.withValues(IntStream.range(0, series.length())
                .mapToDouble(t -> series.value(t) * factor.applyAsDouble(t))
                .toArray());
    }

    private static List<Object> earlyDecisions(ModelSpec spec) {
        return List.of(spec.transform(), spec.differences(), spec.seasonalDifferences());
    }

    @Test
    void knownEventsAreFound() throws IOException {
        assertThat(choose(example("uk-driver-deaths"))).hasToString("(0 1 1)(0 1 1) log LS1983-02");
        assertThat(choose(example("nile"))).hasToString("(0 0 0) LS1899");
        assertThat(choose(example("air-passengers")).toString()).startsWith("(0 1 1)(0 1 1) log td");
        assertThat(choose(example("sunspots")).transform()).isEqualTo(Transform.sqrt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"air-passengers", "uk-driver-deaths", "uk-gas"})
    void wildValuesAndASlumpChangeNoEarlyDecision(String name) throws IOException {
        TimeSeries series = example(name);
        List<Object> clean = earlyDecisions(choose(series));
        assertThat(earlyDecisions(choose(changed(series, t -> t == 30 ? 0.1 : t == 77 ? 10 : 1))))
                .isEqualTo(clean);
        assertThat(earlyDecisions(choose(changed(series, t -> t < 70 ? 1 : 1 - 0.8 * Math.pow(0.75, t - 70)))))
                .isEqualTo(clean);
    }

    /** Each rate is about 5%; the bounds are three standard errors. */
    @Test
    void aCorrectModelIsRecoveredAndSeldomGivenARegressor() {
        List<ModelSpec> chosen = IntStream.range(0, 300)
                .parallel()
                .mapToObj(seed -> choose(simulated("(0 1 1)(0 1 1)", 120, seed, -0.4, -0.6)))
                .toList();
        assertThat(chosen.stream()
                        .filter(spec -> spec.withRegressors(List.of())
                                .withTransform(Transform.none())
                                .equals(AIRLINE))
                        .count())
                .isGreaterThan(255);
        for (boolean outlier : List.of(true, false)) {
            assertThat(chosen.stream()
                            .filter(spec -> spec.regressors().stream()
                                    .anyMatch(each -> each.outlierType().isPresent() == outlier))
                            .count())
                    .isBetween(4L, 26L);
        }
    }

    @ParameterizedTest
    @CsvSource({"(1 0 0), 0.5, 0", "(1 1 0), 0.5, 1", "(0 2 1), -0.5, 2"})
    void theDifferencesAreMostlyRight(String model, double coefficient, int differences) {
        assertThat(IntStream.range(0, 30)
                        .mapToObj(seed -> choose(simulated(model, 200, seed, coefficient)))
                        .filter(spec -> spec.differences() == differences && spec.seasonalDifferences() == 0)
                        .count())
                .isGreaterThan(20);
    }

    @Test
    void whatIsStatedIsKept() throws IOException {
        TimeSeries series = example("air-passengers");
        ModelSpec chosen = ALL.choose(
                        series, ModelRequest.automatic(ModelSpec.parse("(0 0 0) sqrt easter[25] seasonal ar1=0.2")))
                .model()
                .spec();
        assertThat(chosen.transform()).isEqualTo(Transform.sqrt());
        assertThat(chosen.regressors()).startsWith(Regressor.easter(25), Regressor.seasonal());
        assertThat(chosen.fixed()).containsEntry("ar1", 0.2);
        assertThat(ALL.choose(series, ModelRequest.of(AIRLINE)).model().spec()).isEqualTo(AIRLINE);
        assertThat(Run.of("check @air-passengers --transform none --no-find-regressors --format json" + Run.QUICK)
                        .coefficientNames())
                .allMatch(name -> name.matches("s?(ar|ma)\\d|drift|ln-variance.*"));
    }

    @Test
    void regressorsComeOnlyFromThePluginsThatArePresent() throws IOException {
        assertThat(Diagnostics.of()
                        .withEstimator(ALL.estimator())
                        .choose(example("air-passengers"))
                        .model()
                        .spec())
                .hasToString("(0 1 1)(0 1 1) log");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "forecast"})
    void theCommandChoosesAsTheApiDoesAndSaysWhy(String command) throws IOException {
        JsonNode report = Run.of(command + " @uk-driver-deaths --format json").json();
        assertThat(report.at("/model/options").asText())
                .isEqualTo(choose(example("uk-driver-deaths")).toOptions());
        assertThat(report.get("notes").toString())
                .contains("Logs are taken", "seasonal difference", "LS1983-02", "chosen to suit these data");
    }

    @Test
    void selectSaysWhenTheAutomaticModelDiffers() {
        assertThat(Run.of("select @nile --format json").json().get("notes").toString())
                .contains("differs: (0 0 0) LS1899");
        assertThat(Run.of("select @air-passengers --no-find-regressors").out()).doesNotContain("differs");
    }

    @Test
    void improveActsOnAdvisoryEvidenceAndUndoesADifference() throws IOException {
        assertThat(ALL.improve(example("air-passengers"), AIRLINE.withTransform(Transform.log()))
                        .model()
                        .spec()
                        .regressors())
                .contains(Regressor.weekdays());
        assertThat(ALL.improve(example("nile"), ModelSpec.arima(1, 1, 1))
                        .model()
                        .spec())
                .hasToString("(0 0 0) LS1899");
    }

    @Test
    void aSeriesTooShortForAnyTermGetsItsMean() {
        assertThat(choose(TimeSeries.of(6, 5, 10, 7))).hasToString("(0 0 0)");
        assertThatThrownBy(() -> choose(TimeSeries.of(6, 5))).hasMessageContaining("too few observations");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void aWrongValueThatOnlyLogsMakeWildDoesNotDecideAgainstThem(long seed) {
        double[] values = simulated("(0 1 1)(0 1 1)", 144, seed, -0.5, -0.8).values();
        Arrays.setAll(values, t -> 100 * Math.exp(0.02 * t + 0.1 * values[t]));
        values[12] /= 10;

        ModelSpec chosen = choose(TimeSeries.of(values).withTimeline(Timeline.monthly(2000, 1)));

        assertThat(chosen.transform()).isEqualTo(Transform.log());
        assertThat(chosen.regressors()).contains(Regressor.parse("AO2001-01"));
    }
}
