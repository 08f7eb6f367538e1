package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotalsTest {
    private static final double Z95 = 1.959964;

    private static Total overHorizon(ForecastTable table) {
        return table.totals(TotalPeriod.HORIZON).get(0);
    }

    private static TimeSeries noise(int length, double mean) {
        SplittableRandom random = new SplittableRandom(1);
        return TimeSeries.of(IntStream.range(0, length)
                .mapToDouble(t -> mean + random.nextGaussian())
                .toArray());
    }

    @Test
    void aRandomWalksTotalHasTheVarianceOfASumOfSquares() {
        FittedModel walk = Data.fit(Data.HURON, "(0 1 0)");
        Total total = overHorizon(ForecastTable.of(walk, 10));
        double half = Z95 * Math.sqrt(walk.sigma2() * 10 * 11 * 21 / 6);
        assertThat(total.point()).isCloseTo(10 * Data.HURON.value(97), within(1e-9));
        assertThat(total.upper(0.95) - total.point()).isCloseTo(half, withinPercentage(3));
        assertThat(total.point() - total.lower(0.95)).isCloseTo(half, withinPercentage(3));
    }

    @Test
    void theErrorOfAnEstimatedMeanDoesNotCancel() {
        FittedModel white = Data.fit(noise(20, 0), "(0 0 0)");
        Total total = overHorizon(ForecastTable.of(white, 60));
        assertThat((total.upper(0.95) - total.lower(0.95)) / 2)
                .isCloseTo(Z95 * Math.sqrt(white.sigma2() * (60 + 60.0 * 60 / 20)), withinPercentage(3));
    }

    @Test
    void theErrorOfAWanderingLevelDoesNotCancel() {
        Forecast forecast = Data.fit(noise(50, 0), "(0 0 0) no-mean").forecast(100);
        Forecast doubtful = forecast.withEstimationError();
        double[] sums = Arrays.stream(doubtful.paths(4000, 1))
                .mapToDouble(path -> Arrays.stream(path).sum())
                .toArray();
        // A wandering level is a random walk, so its share of two steps' covariance is at least that of the first step.
        double ofFirstStep =
                Math.pow(doubtful.transformedStandardError(1), 2) - Math.pow(forecast.transformedStandardError(1), 2);
        assertThat(Arrays.stream(sums).map(sum -> sum * sum).average().orElseThrow())
                .isGreaterThan(100 * forecast.model().sigma2() + 100 * 100 * ofFirstStep);
    }

    @Test
    void afterLogsTheTotalIsThatOfAMillionPathsInR() {
        ForecastTable table = ForecastTable.of(Data.fit(Data.AIR, Data.AIRLINE), 12);
        Total total = overHorizon(table);
        assertThat(total.lower(0.95)).isCloseTo(5647.4, within(20.0));
        assertThat(total.point()).isCloseTo(6243.9, within(15.0));
        assertThat(total.upper(0.95)).isCloseTo(6910.0, within(20.0));
        assertThat(overHorizon(table.withMeans()).point()).isCloseTo(6252.8, within(1.0));
    }

    @Test
    void theMedianOfManySkewedValuesNearsTheSumOfTheirMeans() {
        TimeSeries skewed = TimeSeries.of(
                Arrays.stream(noise(2000, 0).values()).map(Math::exp).toArray());
        FittedModel model = Data.fit(skewed, "(0 0 0) log no-mean");
        ForecastTable table = ForecastTable.of(model, 200);
        assertThat(overHorizon(table).point()).isCloseTo(200 * Math.exp(model.sigma2() / 2), withinPercentage(1));
        assertThat(table.withTotals(TotalPeriod.HORIZON).toSummary().notes())
                .anyMatch(note -> note.startsWith("Medians do not add up") && note.contains("sum to 200."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "shocks=t", "shocks=empirical", "variance=garch", "LS1960-12"})
    void aTotalOfOneStepIsThatStep(String terms) {
        ForecastTable table =
                ForecastTable.of(Data.fit(Data.AIR, Data.AIRLINE + terms), 1).withEstimationError();
        Forecast step = table.forecast();
        Total total = overHorizon(table);
        assertThat(List.of(total.lower(0.95), total.point(), total.upper(0.8)))
                .containsExactly(step.lower(1, 0.95), step.point(1), step.upper(1, 0.8));
    }

    @Test
    void theFloorAppliesToEachStepBeforeTheyAreAdded() {
        TimeSeries sizes = TimeSeries.of(
                Arrays.stream(noise(500, 0).values()).map(Math::abs).toArray());
        FittedModel model = Data.fit(sizes, "(0 0 0) no-mean");
        // The positive part of a normal value has the mean σ/√(2π).
        assertThat(overHorizon(ForecastTable.of(model, 100).withFloorAtZero()).point())
                .isCloseTo(100 * Math.sqrt(model.sigma2() / (2 * Math.PI)), withinPercentage(1));
    }

    @Test
    void periodsThatArePartlyObservedOrCutShortAreNamed() {
        ForecastTable table = ForecastTable.of(Data.fit(Data.AIR.slice(0, 143), Data.AIRLINE), 15);
        List<Total> years = table.totals(TotalPeriod.YEAR);
        assertThat(years).extracting(Total::label).containsExactly("1960", "1961", "1962");
        assertThat(years).extracting(Total::forecastSteps).containsExactly(1, 12, 2);
        assertThat(years).extracting(Total::observedSteps).containsExactly(11, 0, 0);
        assertThat(years).extracting(Total::isWhole).containsExactly(true, true, false);
        double observed = Arrays.stream(Data.AIR.values(), 132, 143).sum();
        assertThat(years.get(0).upper(0.95))
                .isEqualTo(observed + table.forecast().upper(1, 0.95));

        Summary summary = table.withTotals(TotalPeriod.YEAR).withPaths(1, 7).toSummary();
        Table totals = summary.tables().get(0);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(row -> totals.cell(row, "covers").orElseThrow()))
                .containsExactly("whole, partly observed", "whole", "part");
        assertThat(summary.conclusion()).contains("5282 already observed", "for 1961 it is");
        assertThat(summary.notes())
                .anyMatch(note -> note.contains("1962 covers only part") && note.contains("1962-02"));
        assertThat(Arrays.stream(Data.column(totals, "path1")).sum())
                .isCloseTo(
                        observed
                                + Arrays.stream(Data.column(summary.tables().get(1), "path1"))
                                        .sum(),
                        within(1e-6));
    }

    @Test
    void aGapOrALateStartLeavesAPeriodIncomplete() {
        double[] values = noise(40, 10).values();
        values[38] = Double.NaN;
        TimeSeries days =
                TimeSeries.of(values).withTimeline(Timeline.of(Frequency.DAILY, LocalDateTime.of(2024, 2, 1, 0, 0)));
        ForecastTable table = ForecastTable.of(Data.fit(days, "(0 0 0)"), 20);
        assertThat(table.totals(TotalPeriod.MONTH)).singleElement().matches(march -> !march.isWhole());
        assertThat(table.withTotals(TotalPeriod.QUARTER).toSummary().notes())
                .anyMatch(note -> note.contains("before the series starts, at 2024-02-01, and 1 missing value."));
    }

    @ParameterizedTest
    @CsvSource({
        "DAILY, WEEK, 2020-11-20T00:00, 2020-W53, 5, false",
        "BUSINESS_DAILY, MONTH, 2024-01-01T00:00, 2024-02, 4, false",
        "HOURLY, DAY, 2024-01-01T00:00, 2024-01-02, 8, false",
        "WEEKLY, QUARTER, 2024-01-01T00:00, 2024-Q4, 13, true"
    })
    void thePeriodsFollowTheCalendar(
            Frequency frequency, TotalPeriod period, LocalDateTime start, String label, int left, boolean overruns) {
        TimeSeries series = noise(40, 10).withTimeline(Timeline.of(frequency, start));
        assertThat(period.roundUp(series, 1)).isEqualTo(left);
        ForecastTable table = ForecastTable.of(Data.fit(series, "(0 0 0)"), left);
        assertThat(table.totals(period)).singleElement().matches(Total::isWhole).returns(label, Total::label);
        assertThat(table.withTotals(period).toSummary().notes().stream().anyMatch(note -> note.contains("runs into")))
                .isEqualTo(overruns);
    }

    @Test
    void aRunningTotalIsTotalledByWhatItGains() {
        double[] values = noise(47, 100).values();
        Arrays.parallelPrefix(values, Double::sum);
        FittedModel model =
                Data.fit(TimeSeries.of(values).withTimeline(Timeline.monthly(2020, 1)), "(0 0 0) values=running-total");
        ForecastTable table = ForecastTable.of(model, 5);
        List<Total> quarters = table.totals(TotalPeriod.QUARTER);
        assertThat(quarters.get(0).upper(0.95)).isCloseTo(table.forecast().upper(1, 0.95) - values[44], within(1e-9));
        double mean = (values[46] - values[0]) / 46;
        for (Total total : quarters.subList(1, 3)) {
            int steps = total.forecastSteps();
            assertThat(total.point()).isCloseTo(steps * mean, within(1e-6));
            assertThat(total.upper(0.95) - total.point())
                    .isCloseTo(Z95 * Math.sqrt(model.sigma2() * (steps + steps * steps / 46.0)), withinPercentage(4));
        }
    }

    @Test
    void closedDaysAddNothingAndAreNoGaps() {
        double[] values = noise(70, 100).values();
        Arrays.setAll(values, t -> t % 7 < 2 ? 0 : values[t]);
        // The series starts on a Saturday and ends on a Friday, so only closed days are left of its last week.
        TimeSeries days =
                TimeSeries.of(values).withTimeline(Timeline.of(Frequency.DAILY, LocalDateTime.of(2024, 1, 6, 0, 0)));
        List<Total> weeks =
                ForecastTable.of(Data.fit(days, "(0 0 0) closed=Sat-Sun"), 9).totals(TotalPeriod.WEEK);
        assertThat(weeks).hasSize(2).allMatch(Total::isWhole);
        assertThat(weeks.get(0).upper(0.95))
                .isCloseTo(Arrays.stream(values, 65, 70).sum(), within(1e-9));
        assertThat(weeks.get(1).point()).isCloseTo(Arrays.stream(values).sum() / 10, within(1e-6));
    }

    @Test
    void countsGetTheSumOfTheirMeansAndWholeLimits() {
        TimeSeries counts = TimeSeries.of(
                IntStream.range(0, 600).mapToDouble(t -> t % 3 == 0 ? 1 : 0).toArray());
        Total total = overHorizon(ForecastTable.of(Data.fit(counts, "(0 0 0) shocks=counts"), 12));
        // qpois(c(0.025, 0.9), 4)
        assertThat(total.point()).isCloseTo(4, within(0.05));
        assertThat(List.of(total.lower(0.95), total.upper(0.8))).containsExactly(1.0, 7.0);
    }

    @Test
    void calendarPeriodsNeedDatesThatAreFineEnough() {
        assertThatThrownBy(() -> TotalPeriod.YEAR.roundUp(Data.HURON, 1)).hasMessageContaining("need dates");
        assertThatThrownBy(() -> TotalPeriod.WEEK.roundUp(Data.AIR, 1)).hasMessageContaining("at least once a week");
    }

    @Test
    void anExactPatternAddsUpExactly() {
        Table total = ExactPattern.in(TimeSeries.of(1, 2, 3, 4, 5))
                .orElseThrow()
                .withTotals(TotalPeriod.HORIZON)
                .toSummary(3, 0.95)
                .tables()
                .get(0);
        for (String column : List.of("forecast", "lower95", "upper95")) {
            assertThat(Data.column(total, column)).containsExactly(6 + 7 + 8);
        }
    }
}
