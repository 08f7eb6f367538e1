package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Table;
import dev.residua.core.math.Tails;
import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are those of X-13ARIMA-SEATS 1.1 build 60 for the airline model of logs, with the regressors named. */
class X13Test {
    private static CheckContext context(String regressors) {
        return Data.context(Data.AIR, Data.AIRLINE + regressors);
    }

    @ParameterizedTest
    @CsvSource({
        "'', 5.62617648, 2.81483262, 6.37587067, 7.68782616",
        "td1 easter[2] AO1951-05, 5.78572536, 3.67594278, 6.7589223, 6.92231099",
        "td leap-year easter[8], 5.71394335, 3.63724288, 6.50121178, 7.00337538"
    })
    void averageErrors(String regressors, double all, double last, double second, double third) {
        CheckResult result = new ForecastError().run(context(regressors));
        assertThat(result.values().get("aape")).isCloseTo(all, within(2e-3));
        assertThat(Data.column(result.tables().get(0), "withinSample"))
                .containsExactly(new double[] {last, second, third}, within(2e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1, 450.422303, 419.147396, 484.030803",
        "'', 12, 477.242316, 406.727696, 559.982097",
        "td1 easter[2] AO1951-05, 1, 445.639113, 418.316429, 474.746401",
        "td1 easter[2] AO1951-05, 12, 479.550258, 401.322108, 573.027116",
        "td leap-year easter[8], 1, 443.562127, 415.290822, 473.758026",
        "td leap-year easter[8], 12, 481.24658, 401.683888, 576.568485"
    })
    void forecastsAndIntervals(String regressors, int step, double point, double lower, double upper) {
        Table table = ForecastTable.of(context(regressors).model().orElseThrow(), 12)
                .toSummary()
                .tables()
                .get(0);
        assertThat(Data.column(table, "forecast")[step - 1]).isCloseTo(point, withinPercentage(0.01));
        assertThat(Data.column(table, "lower95")[step - 1]).isCloseTo(lower, withinPercentage(0.01));
        assertThat(Data.column(table, "upper95")[step - 1]).isCloseTo(upper, withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource({"'', 9150.51541, 28048.1485", "td1 easter[2] AO1951-05, 5873.80509, 27753.5637"})
    void history(String regressors, double oneStep, double oneYear) {
        Table table = new ForecastHistory()
                .withStart("1957-01")
                .run(context(regressors))
                .tables()
                .get(0);
        assertThat(Data.column(table, "sumOfSquares")[0]).isCloseTo(oneStep, withinPercentage(0.05));
        assertThat(Data.column(table, "sumOfSquares")[1]).isCloseTo(oneYear, withinPercentage(0.05));
    }

    /** X-13's variance is that of an infinite past, which differs from the exact one when sma1 is as low as −0.88. */
    @Test
    void aSeasonalMaNearTheCircleWidensTheExactInterval() {
        CheckContext context = Data.context(Data.DRIVERS, Data.AIRLINE + "LS1983-02");
        FittedModel model = context.model().orElseThrow();
        Forecast forecast = ForecastTable.of(model, 1).forecast();
        double x13Error = Math.log(1400.69704 / 1205.83768) / Tails.normalQuantile(0.975);
        double finitePast =
                Math.sqrt(ArimaFilter.of(model.process(), new double[193]).relativeVariance(192));
        assertThat(forecast.point(1)).isCloseTo(1400.69704, withinPercentage(0.01));
        assertThat(forecast.transformedStandardError(1)).isCloseTo(x13Error * finitePast, withinPercentage(0.01));
        assertThat(new ForecastError().run(context).values().get("aape")).isCloseTo(6.79847385, withinPercentage(0.1));
    }

    @Test
    void differenceOfTwoHistories() {
        FittedModel calendar = context("td1 easter[2] AO1951-05").model().orElseThrow();
        ForecastComparison comparison =
                ForecastComparison.of(Data.ESTIMATOR, context("").model().orElseThrow(), calendar, "1957-01");
        SquaredErrorDifference oneStep = comparison.differences().get(0);
        assertThat(Data.AIR.label(oneStep.firstIndex())).isEqualTo("1957-02");
        assertThat(oneStep.cumulative()[0]).isCloseTo(54.4248172 - 70.3173096, within(0.05));
        assertThat(oneStep.cumulative()[46]).isCloseTo(9150.51541 - 5873.80509, within(3.0));
        assertThat(comparison.better()).containsSame(calendar);
        assertThat(comparison.toSummary().values()).containsEntry("better", 2L).containsEntry("clear", true);
    }
}
