package dev.residua.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.CheckKit;
import dev.residua.testkit.Services;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OmittedCycleTest {
    private static final Timeline DAYS = Series.dates(Frequency.DAILY, "2020-01-01");

    private final OmittedCycle check = OmittedCycle.withDefaults();

    @Test
    void keepsTheContract() {
        assertThat(Services.verify(OmittedCycle.class)).containsExactlyInAnyOrder("omitted-cycle", "omitted-holidays");
        CheckKit.of(check).verifyContract();
    }

    @Test
    void theSearchHasItsSize() {
        CheckKit.of(check).withAllowance(0.015).verifyNullDistribution();
    }

    @Test
    void theDirectedTestsHaveTheirSize() {
        CheckKit kit = CheckKit.of(check).withDates(DAYS).withLength(800).withReplicates(600);
        kit.withAllowance(0.015).verifyNullDistribution();
        kit.withModel(ModelSpec.arima(1, 0, 0), 0.97).withConservativePValues().verifyNullDistribution();
    }

    @ParameterizedTest
    @ValueSource(strings = {"(1 0 0)", "(2 0 1)", "(0 1 1)"})
    void findsAYearThatTheModelHasAbsorbed(String model) {
        TimeSeries series =
                Series.noisy(DAYS, 850, 0.7, time -> 5 * Math.cos(time.getDayOfYear() * 2 * Math.PI / 365.25));
        assertThat(Series.proposed(check, series, model)).containsExactly("fourier[year:1]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(0 0 0) closed=Sun", "(0 0 0) fourier[week:2] closed=Sun"})
    void offersEachOpenDayItsOwnLevel(String model) {
        // Six open days have five contrasts, and two harmonics only four.
        TimeSeries series =
                Series.noisy(DAYS, 140, 0, time -> 3 * (time.getDayOfWeek().getValue() % 2));
        assertThat(Series.proposed(check, series, model)).contains("seasonal");
    }

    @Test
    void findsAYearThatIsStrongEnoughToTiltTheFilter() {
        TimeSeries series =
                Series.noisy(DAYS, 850, 0.7, time -> 5 * Math.cos(time.getDayOfYear() * 2 * Math.PI / 365.25));
        FittedModel smoother = FittedModel.builder(series, ModelSpec.arima(2, 0, 0))
                .coefficient("ar1", 1.99 * Math.cos(2 * Math.PI / 365.25))
                .coefficient("ar2", -0.995 * 0.995)
                .coefficient("mean", 100)
                .build();
        assertThat(check.run(CheckContext.of(smoother)).pValue().orElseThrow()).isLessThan(1e-4);
    }

    @Test
    void countsTheHarmonicsAndReplacesTooFew() {
        TimeSeries series =
                Series.noisy(DAYS, 1100, 0.3, time -> 2 * Math.sin(time.getDayOfYear() * 6 * Math.PI / 365.25));
        assertThat(Series.proposed(check, series, "(1 0 0) fourier[year:1]")).containsExactly("fourier[year:3]");
    }

    @Test
    void findsTheWeekBesideADailyDifference() {
        TimeSeries series = Series.noisy(
                Series.dates(Frequency.HOURLY, "2024-01-01"),
                840,
                0.5,
                time -> time.getDayOfWeek().getValue() > 5 ? -4 : 0);
        assertThat(Series.proposed(check, series, "(1 0 0)(0 1 1)"))
                .singleElement()
                .asString()
                .startsWith("fourier[week:");
    }

    /** An AR(2) with roots this near the circle has a peak that passes for a wave in most series. */
    @Test
    void aCycleThatWandersIsSeldomTakenForAWave() {
        ArimaProcess wandering = ArimaProcess.of(ModelSpec.arima(2, 0, 0), 1)
                .withCoefficients(2 * 0.98 * Math.cos(2 * Math.PI / 11), -0.98 * 0.98);
        SplittableRandom random = new SplittableRandom(1);
        long waves = Stream.generate(() -> TimeSeries.of(wandering.simulate(260, random)))
                .limit(30)
                .filter(series -> !Series.proposed(check, series, "(1 0 0)").isEmpty())
                .count();
        assertThat(waves).isLessThanOrEqualTo(6);
    }

    @Test
    void aWaveThatLosesPointsToArTerms() {
        ArimaProcess wandering = ArimaProcess.of(ModelSpec.arima(2, 0, 0), 1)
                .withCoefficients(2 * 0.98 * Math.cos(2 * Math.PI / 11), -0.98 * 0.98);
        SplittableRandom random = new SplittableRandom(1);
        List<List<Remedy>> remedies = Stream.generate(() -> TimeSeries.of(wandering.simulate(260, random)))
                .limit(5)
                .map(series -> check.run(CheckContext.of(Series.ESTIMATOR.fit(series, ModelSpec.arima(1, 0, 0)))))
                .filter(result -> result.finding().contains("wanders"))
                .map(result -> result.remedies())
                .toList();
        assertThat(remedies)
                .isNotEmpty()
                .allSatisfy(each -> assertThat(each).extracting(Remedy::cause).containsExactly(Cause.ARMA_TERM));
    }

    /** Every harmonic has the same amplitude, so any of them may be the highest peak. */
    @ParameterizedTest
    @ValueSource(doubles = {4, 5, 12, 23, 23.4, 50})
    void aRepeatingPatternIsProposedWhole(double length) {
        SplittableRandom random = new SplittableRandom(1);
        int harmonics = (int) (length / 2);
        double[] phases = random.doubles(harmonics, -1, 1).toArray();
        TimeSeries series = withNoise(
                random,
                t -> IntStream.rangeClosed(1, harmonics)
                        .mapToDouble(k -> Math.cos(2 * Math.PI * k * t / length + k * phases[k - 1]))
                        .sum());
        List<String> proposed = Series.proposed(check, series, "(0 0 0)");
        assertThat(proposed).singleElement().asString().endsWith(":" + harmonics + "]");
        assertThat(lengthOf(proposed.get(0))).isCloseTo(length, within(length % 1 == 0 ? 0 : 0.02));
    }

    @Test
    void aSecondWaveOfSimilarLengthIsNotTakenForWandering() {
        SplittableRandom random = new SplittableRandom(1);
        long found = Stream.generate(() -> withNoise(
                        random, t -> 1.5 * (Math.sin(2 * Math.PI * t / 10) + Math.sin(2 * Math.PI * t / 11.3))))
                .limit(10)
                .filter(series -> !Series.proposed(check, series, "(0 0 0)").isEmpty())
                .count();
        assertThat(found).isGreaterThanOrEqualTo(9);
    }

    /** The highest harmonic follows from the refined length: 4 would be too many for 7.98. */
    @ParameterizedTest
    @ValueSource(doubles = {7.98, 7.99, 9.98, 17.5})
    void aFixedWaveIsProposedEvenWithGaps(double length) {
        TimeSeries series = Series.noisy(
                Series.dates(Frequency.YEARLY, "1700-01-01"),
                250,
                0.4,
                time -> 3 * Math.sin(time.getYear() * 2 * Math.PI / length));
        double[] values = series.values();
        Arrays.setAll(values, t -> t % 37 == 5 ? Double.NaN : values[t]);
        assertThat(Series.proposed(check, series.withValues(values), "(1 0 0)")).hasSize(1);
    }

    @Test
    void measuresAnUnknownCycle() {
        TimeSeries series = Series.noisy(
                Series.dates(Frequency.YEARLY, "1700-01-01"),
                300,
                0.4,
                time -> 2 * Math.sin(time.getYear() * 2 * Math.PI / 11.3));
        String name = Series.proposed(check, series, "(1 0 0)").get(0);
        assertThat(lengthOf(name)).isCloseTo(11.3, within(0.05));
    }

    private static TimeSeries withNoise(SplittableRandom random, IntToDoubleFunction signal) {
        return TimeSeries.of(IntStream.range(0, 460)
                .mapToDouble(t -> signal.applyAsDouble(t) + random.nextGaussian())
                .toArray());
    }

    private static double lengthOf(String fourierTerm) {
        return Double.parseDouble(fourierTerm.replaceAll("fourier\\[|:.*", ""));
    }
}
