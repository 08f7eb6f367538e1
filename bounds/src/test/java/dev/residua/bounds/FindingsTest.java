package dev.residua.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Diagnosis;
import dev.residua.core.ModelRequest;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Status;
import dev.residua.core.model.Closure;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of series is objected to, repaired, and then forecast as its nature requires. */
class FindingsTest {
    private final Data data = new Data(1);

    private static void assertRepaired(TimeSeries series, String model, String check, String options) {
        Diagnosis diagnosis = Data.DIAGNOSTICS.run(series, ModelSpec.parse(model));

        assertThat(diagnosis.verdict().level()).isEqualTo(Verdict.Level.INADEQUATE);
        assertThat(diagnosis.verdict().meaning()).contains("does not suit");
        assertThat(diagnosis.advice().get(0).options()).contains(options);
        assertThat(diagnosis.check(check).orElseThrow().result().charts()).hasSize(1);
        assertThat(Data.DIAGNOSTICS
                        .improve(series, ModelSpec.parse(model))
                        .result()
                        .verdict()
                        .level())
                .isEqualTo(Verdict.Level.ADEQUATE);
    }

    @Test
    void rareSalesAreCountsWithAPositiveMeanAndWholeLimits() {
        TimeSeries series = Data.monthly(60, t -> 4 * data.poisson(0.3));
        Forecast forecast = Data.chosen(series).forecast(6).withEstimationError();

        assertRepaired(series, "(0 0 0) sqrt", "low-counts", "--transform none --shocks counts");
        assertThat(forecast.mean(6)).isBetween(0.4, 2.4);
        assertThat(forecast.median(6)).isZero();
        assertThat(forecast.upper(6, 0.95) % 1).isZero();
        assertThat(Arrays.stream(forecast.paths(200, 1)).flatMapToDouble(Arrays::stream))
                .allMatch(y -> y >= 0 && y % 1 == 0);
    }

    @Test
    void manyZerosAmongFractionsAreObjectedToInWords() {
        CheckResult result =
                Data.run(new LowCounts(), Data.monthly(60, t -> data.poisson(0.4) * data.normal(3, 0.3)), "(0 0 0)");

        assertThat(result.status(0.05)).isEqualTo(Status.FAIL);
        assertThat(result.remedies().get(0).model()).isEmpty();
    }

    @Test
    void anOffSeasonIsLeftOutAndForecastAsZero() {
        TimeSeries series = Data.monthly(72, t -> t % 12 >= 4 && t % 12 <= 8 ? data.normal(500, 20) : 0);
        Forecast forecast = Data.chosen(series).forecast(12).withEstimationError();

        assertRepaired(series, "(0 0 0) seasonal", "fixed-zeros", "--closed Oct-Apr");
        assertThat(forecast.upper(10, 0.95)).isZero();
        assertThat(forecast.point(7)).isBetween(470.0, 530.0);
        assertThat(forecast.paths(20, 1)[19]).startsWith(0, 0, 0, 0).endsWith(0, 0, 0);
    }

    @Test
    void thePValueOfClosedTimesIsFishersTimesTheSearch() {
        TimeSeries series = Data.dated(Frequency.QUARTERLY, 32, t -> t % 4 == 0 ? 0 : data.normal(50, 2));

        // One of C(32, 8) placements, for 4 quarters and 6 ways to sort the times.
        assertThat(Data.run(new FixedZeros(), series, "(0 0 0)").pValue().orElseThrow())
                .isCloseTo(24 / 10_518_300.0, within(1e-12));
    }

    @Test
    void twoSummersShowAnOffSeason() {
        TimeSeries series = Data.monthly(26, t -> t % 12 >= 5 && t % 12 <= 7 ? Math.rint(data.normal(200, 15)) : 0);
        Forecast forecast = Data.chosen(series).forecast(12);

        assertThat(forecast.point(1)).isZero();
        assertThat(forecast.point(5)).isBetween(170.0, 230.0);
    }

    @Test
    void aLeapDayThatCameOnceBelongsToItsOffSeason() {
        TimeSeries days = Data.dated(Frequency.DAILY, 1000, t -> 0);
        TimeSeries series = Data.dated(Frequency.DAILY, 1000, t -> {
            String day = days.label(t).substring(5);
            return day.compareTo("04-15") >= 0 && day.compareTo("10-10") <= 0 ? data.normal(300, 20) : 0;
        });
        Remedy remedy = Data.run(new FixedZeros(), series, "(0 0 0)").remedies().get(0);

        assertThat(remedy.model().orElseThrow().closures()).hasToString("[Oct11-Apr14]");
    }

    @Test
    void oneOpeningDoesNotHideTheShutSundaysAndIsWarnedOf() {
        TimeSeries series = Data.dated(Frequency.DAILY, 168, t -> t % 7 == 6 && t != 83 ? 0 : data.normal(300, 20));
        FittedModel model = Data.chosen(series);

        assertThat(model.spec().closures()).containsExactly(Closure.parse("Sun"));
        assertThat(model.warnings()).anyMatch(warning -> warning.contains("2018-03-25"));
    }

    @Test
    void aDayThatHasLatelyOpenedIsNotShut() {
        TimeSeries series = Data.dated(Frequency.DAILY, 364, t -> t % 7 == 6 && t < 336 ? 0 : data.normal(300, 20));

        assertThat(ShutTimes.in(series)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"accumulated", "CasesToDate", "GasMeter", "grand_total"})
    void aNameMarksATotalThatOftenStandsStill(String name) {
        TimeSeries series = Data.summed(Data.monthly(80, t -> t == 0 ? 5000 : data.poisson(0.4)));

        assertThat(Data.run(new RunningTotal(), series.withName(name), "(0 1 0)")
                        .isSkipped())
                .isFalse();
        assertThat(Data.run(new RunningTotal(), series.withName("documents"), "(0 1 0)")
                        .isSkipped())
                .isTrue();
    }

    @Test
    void nightsAndSundaysAreBothFound() {
        TimeSeries series = Data.dated(
                Frequency.HOURLY, 3 * 168, t -> t % 24 < 8 || t % 24 > 19 || t % 168 >= 144 ? 0 : data.normal(90, 5));
        ModelSpec spec = Data.chosen(series).spec();
        boolean[] closed = spec.closedTimes(series, series.length());

        assertThat(IntStream.range(0, closed.length)).allMatch(t -> closed[t] == (series.value(t) == 0));
        assertThat(spec.closures()).map(Object::toString).containsExactly("Sun", "20:00-07:00");
    }

    @Test
    void anEarlyCloseOnSaturdaysIsNamedBesideTheNightsAndSundays() {
        TimeSeries series = Data.dated(
                Frequency.HOURLY, 3 * 168, t -> t % 24 < 8 || t % 24 > 19 || t % 168 >= 134 ? 0 : data.normal(90, 5));

        assertThat(ShutTimes.in(series).orElseThrow().closures().keySet())
                .map(Object::toString)
                .containsExactly("Sun", "20:00-07:00", "Sat14:00-Sat19:00");
    }

    @Test
    void aFlagTakesThePlaceOfItsRegressor() {
        double[] open = IntStream.range(0, 83)
                .mapToDouble(t -> t == 81 || data.normal(0, 1) > 1 && t < 80 ? 0 : 1)
                .toArray();
        TimeSeries series =
                Data.monthly(80, t -> open[t] * data.normal(200, 10)).withCovariate("open", open);
        FittedModel model = Data.DIAGNOSTICS
                .choose(series, ModelRequest.automatic(ModelSpec.parse("(0 0 0) open")))
                .model();

        assertRepaired(series, "(0 0 0) open", "fixed-zeros", "--regressors none --closed open:0");
        assertThat(model.forecast(3).point(2)).isZero();
        assertThat(model.forecast(3).point(3)).isBetween(185.0, 215.0);
        assertThatThrownBy(() -> model.forecast(4)).hasMessageContaining("cannot know whether that time is closed");
    }

    @Test
    void aStoppedSeriesIsForecastAsZeroWithFishersPValue() {
        TimeSeries series = Data.monthly(60, t -> t < 52 ? data.normal(400, 30) : 0);

        assertRepaired(series, "(0 1 1)", "inactive-span", "--closed 2022-05..");
        // R: fisher.test(matrix(c(8, 0, 0, 52), 2)).
        assertThat(Data.run(new InactiveSpan(), series, "(0 0 0)").pValue().orElseThrow())
                .isCloseTo(3.90835555786e-10, within(1e-19));
        assertThat(Data.chosen(series).forecast(12).upper(12, 0.95)).isZero();
    }

    @Test
    void aLaunchIsFoundBeforeItsZerosPassForClosedMonths() {
        TimeSeries series = Data.monthly(60, t -> t < 50 ? 0 : data.normal(400, 30));

        assertRepaired(series, "(0 1 1)(0 1 1)", "inactive-span", "--seasonal 0,0,0 --closed ..2022-02");
        assertThat(Data.chosen(series).forecast(1).point(1)).isBetween(340.0, 460.0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void aYoungSeriesGetsAFlatForecastWithWideIntervals(int live) {
        TimeSeries series = Data.monthly(60, t -> t < 60 - live ? 0 : 40 + 3 * t);
        Forecast forecast = Data.chosen(series).forecast(12).withEstimationError();

        assertThat(forecast.point(12)).isCloseTo(217, within(1e-9));
        assertThat(forecast.upper(1, 0.95)).isGreaterThan(1.5 * 217);
    }

    @Test
    void aRunningTotalNeverFalls() {
        TimeSeries series = Data.summed(Data.monthly(100, t -> Math.exp(data.normal(0, 1.2))));
        Forecast forecast = Data.chosen(series).forecast(10).withEstimationError();

        assertRepaired(series, "(0 1 0) drift", "running-total", "--order 0,0,0 --no-drift --running-total");
        for (int step = 1; step <= 10; step++) {
            double before = step == 1 ? series.value(99) : forecast.lower(step - 1, 0.95);
            assertThat(forecast.lower(step, 0.95)).isBetween(before, forecast.point(step));
        }
        assertThat(forecast.paths(5, 1)[4]).isSorted();
    }

    @Test
    void aTotalOfLopsidedStepsIsForecastByItsOwnMedian() {
        TimeSeries series = Data.summed(Data.monthly(200, t -> Math.exp(data.normal(0, 1))));
        FittedModel model = Data.ESTIMATOR.fit(series, ModelSpec.parse("(0 0 0) log values=running-total mean=0"));
        Forecast forecast = model.forecast(100);

        // A lognormal step has the median 1 and the mean exp(σ²/2), and a sum of 100 is nearly normal.
        assertThat(forecast.point(1) - series.value(199)).isCloseTo(1, within(1e-9));
        assertThat(forecast.point(100) - series.value(199)).isCloseTo(100 * Math.exp(model.sigma2() / 2), within(5.0));
        assertThat(forecast.withEstimationError().point(100)).isEqualTo(forecast.point(100));
    }

    @Test
    void theLimitsOfARunningTotalOfPoissonCountsAreThoseOfTheirSum() {
        TimeSeries series = Data.summed(Data.monthly(40, t -> data.poisson(2)));
        Forecast forecast = Data.ESTIMATOR
                .fit(series, ModelSpec.parse("(0 0 0) shocks=counts values=running-total mean=2 dispersion=0"))
                .forecast(5);

        // Five steps add a Poisson count with mean 10, whose 10% and 90% points are 6 and 14.
        assertThat(new double[] {forecast.lower(5, 0.8), forecast.point(5), forecast.upper(5, 0.8)})
                .containsExactly(series.value(39) + 6, series.value(39) + 10, series.value(39) + 14);
    }

    @Test
    void aShareStaysBelowItsLimit() {
        TimeSeries series = Data.monthly(60, t -> 100 / (1 + Math.exp(1.5 - 0.075 * t + data.normal(0, 0.06))));

        assertRepaired(series, "(0 1 1) drift", "bounded-range", "--transform \"logit[0..100]\"");
        assertThat(Data.chosen(series).forecast(48).withEstimationError().upper(48, 0.95))
                .isBetween(99.0, 100.0);
    }

    @Test
    void percentSignsMakeALimitOfWhatWouldBeAnOrdinaryTrend() {
        TimeSeries series = Data.monthly(40, t -> data.normal(45 + t, 1));

        assertThat(Data.run(new BoundedRange(), series, "(0 0 0) drift").isSkipped())
                .isTrue();
        assertThat(Data.run(new BoundedRange(), series.asPercentages(), "(0 0 0) drift")
                        .status(0.05))
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aRateBelowOnePercentHasNoLimitAtOne() {
        TimeSeries series = Data.monthly(40, t -> data.normal(0.45 + 0.01 * t, 0.01));

        assertThat(Data.run(new BoundedRange(), series.withName("defects_pct"), "(0 0 0) drift")
                        .isSkipped())
                .isTrue();
    }

    @Test
    void theLogitAgreesWithR() {
        TimeSeries shares = TimeSeries.of(62, 65.5, 64, 70.1, 73, 71.8, 78, 80.2, 84, 83.1, 88, 90.5, 91, 93.2);
        FittedModel model = Data.ESTIMATOR.fit(
                shares, ModelSpec.arima(0, 1, 0).withDrift(true).withTransform(Transform.logit()));

        // arima(qlogis(s / 100), c(0, 1, 0), xreg = 1:14), whose diffuse start costs it a little accuracy.
        assertThat(model.adjustedLogLikelihood()).isCloseTo(-28.59664, within(1e-3));
        assertThat(model.forecast(3).point(3)).isCloseTo(95.726107, within(1e-4));
    }

    @Test
    void valuesAtALimitGetAMarginAndForecastsStayWithin() {
        TimeSeries series = Data.monthly(50, t -> Math.min(100, Math.rint(data.normal(97, 3))));
        Diagnosis diagnosis =
                Data.DIAGNOSTICS.run(series, ModelSpec.arima(0, 0, 0).withTransform(Transform.logit()));
        FittedModel model = diagnosis.model().orElseThrow();

        assertThat(model.spec().transform()).hasToString("logit[0..100:0.5]");
        assertThat(model.forecast(1).upper(1, 0.999)).isEqualTo(100);
    }

    @Test
    void whatIsStatedIsKept() {
        TimeSeries counts = Data.monthly(60, t -> data.poisson(1));
        ModelRequest roots = ModelRequest.automatic(ModelSpec.parse("(0 0 0) sqrt"));
        ModelRequest plain = ModelRequest.automatic().keeping(ModelRequest.Part.SHOCKS);

        assertThat(Data.DIAGNOSTICS.choose(counts, roots).model().spec().transform())
                .isEqualTo(Transform.sqrt());
        assertThat(Data.DIAGNOSTICS.choose(counts, plain).model().spec().shocks())
                .isEqualTo(Shocks.NORMAL);
    }
}
