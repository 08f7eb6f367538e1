package dev.residua.overfitting;

import static dev.residua.overfitting.Data.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Status;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeedlessTermsTest {
    private static final TimeSeries AIR = Data.example("air-passengers");

    private static ModelSpec remedy(CheckResult result) {
        assertThat(result.status(0.05)).isEqualTo(Status.WARN);
        return result.remedies().get(0).model().orElseThrow();
    }

    @Test
    void demirhansArma21ForColorIsRedundant() {
        assertThat(remedy(Data.run(new ParameterRedundancy(), Data.restricted("color"), "(2 0 1)")))
                .isEqualTo(ModelSpec.arima(1, 0, 0));
    }

    @Test
    void hipelAndMcLeodsArma21ReducesToAr1() {
        TimeSeries series = Simulated.undated("(1 0 0)", 200, new SplittableRandom(1), 0.6);
        FittedModel model = FittedModel.builder(series, ModelSpec.arima(2, 0, 1))
                .coefficient("ar1", 0.8)
                .coefficient("ar2", -0.12)
                .coefficient("ma1", -0.2)
                .coefficient("mean", 0)
                .build();
        CheckResult result = new ParameterRedundancy().run(CheckContext.of(model));
        assertThat(remedy(result)).isEqualTo(ModelSpec.arima(1, 0, 0));
        assertThat(number(result.tables().get(0), 0, "estimate")).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void aCommonComplexPairGoesAsAWhole() {
        TimeSeries series = Simulated.undated("(0 0 0)", 200, new SplittableRandom(1));
        FittedModel model = FittedModel.builder(series, ModelSpec.parse("(2 0 2) no-mean"))
                .coefficient("ar1", 0.5)
                .coefficient("ar2", -0.6)
                .coefficient("ma1", -0.5)
                .coefficient("ma2", 0.6)
                .build();
        assertThat(remedy(new ParameterRedundancy().run(CheckContext.of(model))))
                .isEqualTo(ModelSpec.parse("(0 0 0) no-mean"));
    }

    @Test
    void dropsTheInnerLagForTheHare() {
        assertThat(remedy(Data.run(new CoefficientSignificance(), Data.restricted("hare"), "(3 0 0) sqrt")))
                .isEqualTo(ModelSpec.parse("(3 0 0) sqrt ar2=0"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(0 1 2)(0 1 1) log", "(0 1 1)(0 1 1) log mean", "(0 1 1)(0 1 1) log AO1956-01"})
    void dropsWhatTheAirlineModelDoesNotNeed(String model) {
        assertThat(remedy(Data.run(new CoefficientSignificance(), AIR, model)))
                .isEqualTo(ModelSpec.parse("(0 1 1)(0 1 1) log"));
    }

    @Test
    void keepsTheMeanOfAnUndifferencedSeries() {
        TimeSeries centred =
                TimeSeries.of(Arrays.stream(Data.example("lake-huron").values())
                        .map(y -> y - 579)
                        .toArray());
        assertThat(Data.run(new CoefficientSignificance(), centred, "(2 0 0)").status(0.05))
                .isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource({
        "td leap-year easter[8], 6, 123, 3.695856, 0.00206540",
        "td1 easter[2] AO1951-05, 1, 128, 23.741191, 3.196230e-6"
    })
    void tradingDayTestsAreThoseOfX13(String regressors, int df, int denominator, double f, double p) {
        Table table = Data.run(new RegressorGroups(), AIR, "(0 1 1)(0 1 1) log " + regressors)
                .tables()
                .get(0);
        assertThat(number(table, 0, "df")).isEqualTo(df);
        assertThat(number(table, 0, "denominatorDf")).isEqualTo(denominator);
        assertThat(number(table, 0, "f")).isCloseTo(f, withinPercentage(0.01));
        assertThat(number(table, 0, "pValue")).isCloseTo(p, withinPercentage(0.1));
    }

    @Test
    void prefersOneTradingDayCoefficientToSix() {
        assertThat(remedy(Data.run(new RegressorGroups(), AIR, "(0 1 1)(0 1 1) log td")))
                .isEqualTo(ModelSpec.parse("(0 1 1)(0 1 1) log td1"));
    }

    @Test
    void findsTheTradingDaysOfTheAirlineSeries() {
        CheckResult result = Data.run(new OmittedCalendar(), AIR, "(0 1 1)(0 1 1) log");
        assertThat(result.status(0.05)).isEqualTo(Status.FAIL);
        assertThat(result.remedies().get(0).model()).contains(ModelSpec.parse("(0 1 1)(0 1 1) log td1"));
        assertThat(Data.run(new OmittedCalendar(), Data.example("nile"), "(0 1 1)")
                        .isSkipped())
                .isTrue();
    }
}
