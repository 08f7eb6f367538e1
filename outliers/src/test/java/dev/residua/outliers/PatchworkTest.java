package dev.residua.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Variance;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.CheckKit;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatchworkTest {
    private static final Patchwork CHECK = Patchwork.withDefaults();
    private static final String NOISE = "(0 0 0)";

    @Test
    void keepsTheContract() {
        CheckKit.of(CHECK).withModel(ModelSpec.parse("(1 0 0) AO2"), 0.5).verifyContract();
    }

    @Test
    void isSkippedWithoutEstimatedOutliers() {
        TimeSeries months = noise(Frequency.MONTHLY, 60);
        assertThat(CHECK.run(Cases.fit(months, NOISE)).isSkipped()).isTrue();
        assertThat(CHECK.run(Cases.fit(months, NOISE + " AO9 AO9=2")).isSkipped())
                .isTrue();
    }

    @Test
    void theCountIsBinomial() {
        CheckResult result = check(spiked(noise(Frequency.YEARLY, 100), NOISE, t -> t % 10 == 4));
        assertThat(result.pValue().orElseThrow())
                .isCloseTo(1 - new BinomialDistribution(100, 0.03).cumulativeProbability(9), withinPercentage(1e-6));
        ModelSpec advised = remedy(result).model().orElseThrow();
        assertThat(advised).isEqualTo(ModelSpec.parse(NOISE).withShocks(Shocks.T));
    }

    @Test
    void scatteredSalesAreTooManyAndNoEpisode() {
        int[] sales = {3, 11, 20, 28, 38, 40, 41, 43, 45, 48, 53, 56};
        double[] values = new double[60];
        Arrays.stream(sales).forEach(t -> values[t] = 5 + t % 4);
        values[59] = 4;
        TimeSeries series = noise(Frequency.MONTHLY, 60).withValues(values);
        FittedModel model = Cases.ESTIMATOR.fit(series, withOutliers(NOISE, sales));
        CheckResult result = check(model);
        assertThat(result.statistic()).hasValue(11);
        assertThat(remedy(result).text()).contains("intermittent");
        for (int replicates : new int[] {0, 99}) {
            Diagnostics both = Diagnostics.of(CHECK, new BonferroniResidual())
                    .withEstimator(Cases.ESTIMATOR)
                    .withReplicates(replicates);
            FittedModel noisy = spiked(noise(Frequency.MONTHLY, 60), NOISE, t -> Arrays.binarySearch(sales, t) >= 0);
            assertThat(both.run(noisy).verdict().level()).isEqualTo(Verdict.Level.CAUTION);
        }
    }

    @ParameterizedTest
    @CsvSource({"62 63 64 65 66 67 68 69, 2020-03 to 2020-10", "62 63 66 71 74 80 84, 2020-03 to 2022-01"})
    void aLockdownIsOneEvent(String indices, String dates) {
        int[] months =
                Arrays.stream(indices.split(" ")).mapToInt(Integer::parseInt).toArray();
        CheckResult result =
                check(spiked(noise(Frequency.MONTHLY, 120), NOISE, t -> Arrays.binarySearch(months, t) >= 0));
        assertThat(result.statistic()).hasValue(1);
        assertThat(result.pValue().orElseThrow()).isGreaterThan(0.5);
        assertThat(result.finding()).contains("one event: " + dates);
        assertThat(result.remedies()).isEmpty();
    }

    @Test
    void aPeakInEveryDecemberIsASeasonalEffect() {
        CheckResult result = check(spiked(noise(Frequency.MONTHLY, 60), NOISE, t -> t % 12 == 11));
        // Five random dates share a month with chance 12⁻⁴; there are two tests, and two bounds for this one.
        assertThat(result.pValue().orElseThrow()).isCloseTo(4 * Math.pow(12, -4), withinPercentage(1e-6));
        assertThat(result.finding()).contains("December");
        assertThat(remedy(result).model()).contains(ModelSpec.parse(NOISE + " seasonal"));
    }

    @Test
    void surprisesBothWaysInOneSeasonAreASeasonalVariance() {
        TimeSeries months = noise(Frequency.MONTHLY, 144);
        double[] values = months.values();
        int[] julys = {6, 30, 54, 78, 102, 126};
        Arrays.stream(julys).forEach(t -> values[t] += t % 48 == 6 ? 8 : -8);
        ModelSpec spec = withOutliers(NOISE + " LS20", julys);
        CheckResult result = check(Cases.ESTIMATOR.fit(months.withValues(values), spec));
        assertThat(remedy(result).model())
                .contains(ModelSpec.parse(NOISE + " LS20").withVariance(Variance.seasonal()));
    }

    @ParameterizedTest
    @CsvSource({"(0 0 0)(0 1 1)", "(0 0 0) seasonal"})
    void aModelWithASeasonalPatternIsNotGivenAnother(String model) {
        CheckResult result = check(spiked(noise(Frequency.MONTHLY, 144), model, t -> t % 24 == 11));
        assertThat(remedy(result).model()).contains(ModelSpec.parse(model).withVariance(Variance.seasonal()));
    }

    @Test
    void namesTheWeekdayTheDayOfTheMonthAndTheDate() {
        TimeSeries days = noise(Frequency.DAILY, 1461);
        assertRecurs(spiked(days, NOISE, t -> t % 154 == 3), "Sundays");
        assertRecurs(spiked(days.withPeriod(1), NOISE, t -> t % 154 == 3), "Sundays");
        assertRecurs(spiked(noise(Frequency.HOURLY, 1344), NOISE, t -> t % 168 == 72 + t / 168), "Sundays");
        assertRecurs(
                onDays(days, day -> day.getYear() == 2016 && day.plusDays(1).getDayOfMonth() == 1), "last day");
        assertRecurs(onDays(days, day -> day.getMonthValue() == 12 && day.getDayOfMonth() == 25), "25 December");
    }

    @Test
    void findsAListOfHolidaysInTwoYears() {
        CheckResult result =
                check(onDays(noise(Frequency.DAILY, 731), day -> day.getDayOfMonth() == 2 * day.getMonthValue()));
        assertThat(result.pValue().orElseThrow()).isLessThan(1e-6);
        assertThat(result.finding()).contains("all of them recur", "2 January", "9 more");
    }

    @Test
    void followsADateThroughTheWeeksThatHoldIt() {
        Predicate<LocalDate> holdsChristmas =
                start -> start.getMonthValue() == 12 && start.getDayOfMonth() >= 19 && start.getDayOfMonth() <= 25;
        assertRecurs(onDays(noise(Frequency.WEEKLY, 313), holdsChristmas), "December");
    }

    @ParameterizedTest
    @CsvSource({"YEARLY, 100", "QUARTERLY, 120", "MONTHLY, 240", "WEEKLY, 260", "DAILY, 500"})
    void seldomObjectsToAccidentsAtTheHighestOrdinaryRate(Frequency frequency, int length) {
        TimeSeries series = noise(frequency, length);
        RandomGenerator random = new SplittableRandom(1);
        int draws = 200;
        int objections = 0;
        for (int i = 0; i < draws; i++) {
            CheckResult result = check(spiked(series, NOISE, t -> random.nextDouble() < 0.03));
            objections += result.pValue().orElse(1) <= 0.05 ? 1 : 0;
        }
        assertThat(objections)
                .isLessThanOrEqualTo(new BinomialDistribution(draws, 0.05).inverseCumulativeProbability(0.99));
    }

    private static void assertRecurs(FittedModel model, String slot) {
        CheckResult result = check(model);
        assertThat(result.values().get("recurrencePValue")).isLessThan(0.001);
        assertThat(result.finding()).contains(slot);
        assertThat(remedy(result).text()).contains(slot);
    }

    private static CheckResult check(FittedModel model) {
        return CHECK.run(CheckContext.of(model));
    }

    private static Remedy remedy(CheckResult result) {
        assertThat(result.remedies()).hasSize(1);
        return result.remedies().get(0);
    }

    private static TimeSeries noise(Frequency frequency, int length) {
        RandomGenerator random = new SplittableRandom(1);
        Timeline timeline = Timeline.of(frequency, LocalDateTime.of(2015, 1, 1, 0, 0));
        return TimeSeries.of(IntStream.range(0, length)
                        .mapToDouble(t -> random.nextGaussian())
                        .toArray())
                .withTimeline(timeline)
                .withPeriod(timeline.naturalPeriod());
    }

    private static FittedModel onDays(TimeSeries series, Predicate<LocalDate> day) {
        Timeline dates = series.timeline().orElseThrow();
        return spiked(series, NOISE, t -> day.test(dates.dateTime(t).toLocalDate()));
    }

    /** Adds a spike at each chosen index, and fits the model with an outlier for it. */
    private static FittedModel spiked(TimeSeries series, String model, IntPredicate chosen) {
        int[] indices = IntStream.range(0, series.length()).filter(chosen).toArray();
        double[] values = series.values();
        Arrays.stream(indices).forEach(t -> values[t] += 8);
        return Cases.ESTIMATOR.fit(series.withValues(values), withOutliers(model, indices));
    }

    private static ModelSpec withOutliers(String model, int... indices) {
        return ModelSpec.parse(model)
                .plus(Arrays.stream(indices)
                        .mapToObj(t -> Regressor.parse("AO" + (t + 1)))
                        .toArray(Regressor[]::new));
    }
}
