package dev.residua.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.Remedy;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.CheckKit;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OmittedHolidaysTest {
    private static final Timeline DAYS = Series.dates(Frequency.DAILY, "2021-01-01");
    private static final Timeline WEEKS = Series.dates(Frequency.WEEKLY, "2018-01-01");
    private static final int FOUR_YEARS = 1461;

    private final OmittedHolidays check = OmittedHolidays.withDefaults();

    @Test
    void keepsTheContract() {
        CheckKit.of(check).withDates(DAYS).verifyContract();
    }

    @Test
    void hasAtMostItsSize() {
        CheckKit kit = CheckKit.of(check).withConservativePValues().withReplicates(500);
        kit.withDates(DAYS).withLength(1100).verifyNullDistribution();
        kit.withDates(WEEKS).withLength(260).verifyNullDistribution();
        kit.withDates(Timeline.monthly(2000, 1))
                .withLength(144)
                .withModel(ModelSpec.arima(0, 1, 1).withSeasonal(0, 1, 1), -0.4, -0.6)
                .verifyNullDistribution();
    }

    @ParameterizedTest
    @ValueSource(strings = {"US", "JP", "BR", "DE-BW", "AU-VIC", "TR"})
    void namesTheRegion(String region) {
        String name = "holidays[" + region + "]";
        assertThat(Series.proposed(check, withEffect(DAYS, FOUR_YEARS, name, -5), "(1 0 0)"))
                .startsWith(name);
    }

    @Test
    void quietDaysBesideNationalHolidaysNameNoState() {
        TimeSeries series = withEffect(DAYS, 4 * FOUR_YEARS, "holidays[US]", -5);
        double[] off = Series.columns("holidays[US]", series)[0];
        double[] values = series.values();
        for (int t = 1; t < values.length - 1; t++) {
            boolean beside = off[t] == 0 && off[t - 1] + off[t + 1] > 0;
            values[t] -= beside && DAYS.dateTime(t).getMonthValue() >= 11 ? 5 : 0;
        }
        assertThat(Series.proposed(check, series.withValues(values), "(1 0 0)")).startsWith("holidays[US]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"event[03-14]", "holidays[christmas]", "event[08-sat2]", "month-end[1]", "holidays[ramadan]"})
    void offersDatesThatMatchNoCountry(String name) {
        assertThat(Series.proposed(check, withEffect(DAYS, FOUR_YEARS, name, 8), "(1 0 0)"))
                .containsExactly(name);
    }

    @Test
    void daysThatManyCountriesShareAreNamedWithoutOne() {
        String shared = "holidays[new-year+good-friday+easter-monday+christmas+boxing-day]";
        assertThat(Series.proposed(check, withEffect(DAYS, FOUR_YEARS, shared, -6), "(1 0 0)"))
                .containsExactly(shared);
    }

    @ParameterizedTest
    @CsvSource({
        "holidays[christmas:-14..-1], (1 0 0)",
        "holidays[christmas:-14..-1], (1 0 0)(0 1 1)",
        "holidays[black-friday], (1 0 0)",
        "holidays[easter:-28..-1:rising], (1 0 0)",
        "event[07-10..07-20], (1 0 0)"
    })
    void findsAPeakThatDriftsThroughTheWeeks(String name, String model) {
        assertThat(Series.proposed(check, withEffect(WEEKS, 313, name, 60), model))
                .containsExactly(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"holidays[diwali:-10..0:rising]", "holidays[chinese-new-year:-20..-1:rising]"})
    void findsABuildUpAndItsLength(String name) {
        assertThat(Series.proposed(check, withEffect(DAYS, FOUR_YEARS, name, 30), "(1 0 0)"))
                .containsExactly(name);
    }

    @Test
    void aSmoothYearIsNeitherAPeakNorACountry() {
        TimeSeries series = Series.noisy(WEEKS, 313, 0, time -> 5 * Math.cos(time.getDayOfYear() * 2 * Math.PI / 365));
        assertThat(Series.proposed(check, series, "(0 0 0)")).isEmpty();
    }

    @Test
    void aRemedyPaysForTheSearch() {
        TimeSeries series = withEffect(DAYS, FOUR_YEARS, "event[03-14]", 8);
        FittedModel model = Series.ESTIMATOR.fit(series, ModelSpec.arima(1, 0, 0));
        Remedy remedy = check.run(CheckContext.of(model)).remedies().get(0);
        double gain =
                Series.ESTIMATOR.fit(series, remedy.model().orElseThrow()).logLikelihood() - model.logLikelihood();
        // At least the 365 dates of the year were tried.
        assertThat(remedy.support(FOUR_YEARS).orElseThrow())
                .isLessThan(gain - Math.log(FOUR_YEARS) / 2 - Math.log(365));
    }

    @Test
    void oneWildDecemberIsNoPeak() {
        TimeSeries series = withEffect(WEEKS, 313, "event[2020-12-11..2020-12-24]", 500);
        assertThat(Series.proposed(check, series, "(1 0 0)")).isEmpty();
    }

    @Test
    void findsALunarFestivalInMonths() {
        String name = "holidays[chinese-new-year:-14..-1]";
        assertThat(Series.proposed(check, withEffect(Timeline.monthly(2000, 1), 240, name, 10), "(1 0 0)(0 1 1)"))
                .startsWith(name);
    }

    @Test
    void findsHolidaysInHours() {
        TimeSeries series = withEffect(Series.dates(Frequency.HOURLY, "2023-01-01"), 24 * 365, "holidays[US]", -3);
        assertThat(Series.proposed(check, series, "(1 0 0)")).startsWith("holidays[US]");
    }

    @Test
    void oneWildChristmasIsNoHoliday() {
        TimeSeries series = withEffect(DAYS, FOUR_YEARS, "event[2023-12-25]", 500);
        assertThat(Series.proposed(check, series, "(1 0 0)")).isEmpty();
    }

    private static TimeSeries withEffect(Timeline dates, int length, String regressor, double size) {
        TimeSeries noise = Series.noisy(dates, length, 0.5, time -> 0);
        double[] column = Series.columns(regressor, noise)[0];
        Arrays.setAll(column, t -> noise.value(t) + size * column[t]);
        return noise.withValues(column);
    }
}
