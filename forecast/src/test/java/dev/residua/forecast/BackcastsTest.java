package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** R's figures are those of predict(arima(rev(y), fixed = coef(fit))), with the regressors reversed too. */
class BackcastsTest {
    private static Table table(FittedModel model, int back) {
        return ForecastTable.of(model, 1)
                .withBackcasts(back)
                .toSummary()
                .tables()
                .get(0);
    }

    private static double[] backcasts(FittedModel model, int back) {
        return Arrays.copyOf(Data.column(table(model, back), "forecast"), back);
    }

    @Test
    void theAirlineModelsBackcastsAreThoseOfR() {
        Table table = table(Data.fit(Data.AIR, Data.AIRLINE), 12);
        assertThat(table.cell(0, "time")).contains("1948-01");
        assertThat(Data.column(table, "step")).startsWith(-12, -11).endsWith(-1, 1);
        assertThat(Data.column(table, "forecast")[0]).isCloseTo(99.9733, within(0.005));
        assertThat(Data.column(table, "forecast")[11]).isCloseTo(111.2170, within(0.005));
        assertThat(Data.column(table, "lower95")[0]).isCloseTo(85.2018, within(0.005));
        assertThat(Data.column(table, "lower95")[11]).isCloseTo(103.4947, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "(2 0 0) drift LS50, 580.054475, 579.869674",
        "(1 1 0) drift, 580.155419, 580.180006",
        "(1 1 0) mean, 580.155419, 580.180006"
    })
    void trendsAndPositionsStayInPlace(String model, double fifth, double first) {
        double[] backcasts = backcasts(Data.fit(Data.HURON, model), 5);
        assertThat(backcasts[0]).isCloseTo(fifth, within(1e-3));
        assertThat(backcasts[4]).isCloseTo(first, within(1e-3));
    }

    @Test
    void seasonalEffectsKeepTheirPhaseWithAndWithoutDates() {
        double[] seasonMeans = IntStream.range(7, 12)
                .mapToDouble(month -> IntStream.range(0, 12)
                        .mapToDouble(year -> Data.AIR.value(12 * year + month))
                        .average()
                        .orElseThrow())
                .toArray();
        for (TimeSeries series :
                new TimeSeries[] {Data.AIR, TimeSeries.of(Data.AIR.values()).withPeriod(12)}) {
            assertThat(backcasts(Data.fit(series, "(0 0 0) seasonal"), 5)).containsExactly(seasonMeans, within(1e-6));
        }
    }

    @Test
    void theIntervalsHaveTheVarianceOfTheStart() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = IntStream.range(0, 400)
                .mapToDouble(t -> (t < 100 ? 1 : 10) * random.nextGaussian())
                .toArray();
        double early = Math.sqrt(
                Arrays.stream(values, 0, 100).map(y -> y * y).average().orElseThrow());
        Table table = table(Data.fit(TimeSeries.of(values), "(0 0 0) no-mean variance=break[101]"), 1);
        assertThat(Data.column(table, "upper95")[0]).isCloseTo(1.959964 * early, within(1e-3));
    }

    @Test
    void aColumnIsNeededInTheRowsBeforeTheFirstValue() {
        double[] values = Data.HURON.values();
        Arrays.fill(values, 0, 2, Double.NaN);
        FittedModel model = Data.fit(
                TimeSeries.of(values).withCovariate("x", Layer.sequence(1, 99)), "(1 0 0) x mean=580 x=0.5 ar1=0");
        assertThat(backcasts(model, 2)).containsExactly(new double[] {580.5, 581}, within(1e-9));
        assertThatThrownBy(() -> table(model, 3)).hasMessageContaining("'x' has no value at position 0");
    }

    @Test
    void anExactPatternRunsBackward() {
        Table table = ExactPattern.in(TimeSeries.of(5, 9, 7, 11, 9, 13, 11, 15, 13, 17))
                .orElseThrow()
                .withBackcasts(3)
                .toSummary(1)
                .tables()
                .get(0);
        assertThat(Data.column(table, "forecast")).containsExactly(5, 3, 7, 15);
    }
}
