package dev.residua.calendar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.testkit.CheckKit;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OmittedHolidaysTest {
    private static final Timeline DAYS = Series.dates(Frequency.DAILY, "2021-01-01");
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
    @ValueSource(strings = {"event[03-14]", "event[12-25]", "event[08-sat2]", "month-end[1]", "holidays[ramadan]"})
    void offersDatesThatMatchNoCountry(String name) {
        assertThat(Series.proposed(check, withEffect(DAYS, FOUR_YEARS, name, 8), "(1 0 0)"))
                .containsExactly(name);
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
