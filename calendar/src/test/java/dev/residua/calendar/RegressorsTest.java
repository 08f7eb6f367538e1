package dev.residua.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegressorsTest {
    /** The lists of the US Office of Personnel Management, GOV.UK, Business Victoria and the German federal states. */
    @ParameterizedTest
    @CsvSource({
        "US-NY:juneteenth, 2022, 06-20",
        "US:juneteenth, 2020, ''",
        // The library files Columbus Day, 11 October, under the states that keep it.
        "US, 2021, 01-01 01-18 02-15 05-31 06-18 07-05 09-06 11-11 11-25 12-24 12-31",
        "GB, 2022, 01-03 04-15 04-18 05-02 06-02 06-03 08-29 09-19 12-26 12-27",
        "AU-VIC, 2014, 01-01 01-27 03-10 04-18 04-21 04-25 06-09 11-04 12-25 12-26",
        "DE, 2024, 01-01 03-29 04-01 05-01 05-09 05-20 10-03 12-25 12-26",
    })
    void daysOffAreThoseOfTheOfficialLists(String region, int year, String days) {
        assertThat(Series.marked("holidays[" + region + "]", year, 0)).isEqualTo(days);
    }

    @Test
    void theNeighboursOfAHolidayAreWorkingDays() {
        assertThat(Series.marked("holidays[DE]", 2024, 1)).isEqualTo("03-28 04-30 05-08 05-17 10-02 12-24 12-31");
        assertThat(Series.marked("holidays[DE]", 2024, 2)).isEqualTo("01-02 04-02 05-02 05-10 05-21 10-04 12-27");
    }

    /** Hong Kong Observatory's tables, India's gazetted holidays, and the Umm al-Qura calendar. */
    @ParameterizedTest
    @CsvSource({
        "chinese-new-year, 1985-02-20 2004-01-22 2007-02-18 2015-02-19 2020-01-25 2023-01-22 2024-02-10 2027-02-06 2030-02-03 2034-02-19",
        "diwali, 2009-10-17 2016-10-30 2019-10-27 2020-11-14 2021-11-04 2022-10-24 2023-11-12 2024-10-31 2025-10-20",
        "ramadan, 2020-04-24 2023-03-23 2024-03-11",
        "eid-al-fitr, 2023-04-21 2024-04-10",
        "eid-al-adha, 2024-06-16",
        "easter, 1981-04-19 2008-03-23 2024-03-31",
    })
    void festivalsFallOnTheirPublishedDates(String festival, String dates) {
        for (String date : Splitter.on(' ').split(dates)) {
            assertThat(Series.marked("holidays[" + festival + ":0]", Integer.parseInt(date.substring(0, 4)), 0))
                    .as(date)
                    .isEqualTo(date.substring(5));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "event[sale:2024-03-01+2024-09-06..2024-09-07+2031-01-01], 03-01 09-06 09-07",
        "event[12-31..01-02], 01-01 01-02 12-31",
        "event[11-fri4+05-mon-last], 05-27 11-22",
        "holidays[US:thanksgiving:1], 11-29",
        "holidays[US:christmas:-2..-1], 12-23 12-24",
        "holidays[good-friday+whit-monday+christmas], 03-29 05-20 12-25",
        "holidays[black-friday], 11-29",
        "holidays[orthodox-easter], 05-03 05-04 05-05 05-06",
        "day-of-month[31], 01-31 03-31 05-31 07-31 08-31 10-31 12-31",
        "month-end[1:weekdays], 01-31 02-29 03-29 04-30 05-31 06-28 07-31 08-30 09-30 10-31 11-29 12-31",
    })
    void rulesMarkTheirDaysOf2024(String regressor, String days) {
        assertThat(Series.marked(regressor, 2024, 0)).isEqualTo(days);
    }

    @Test
    void aMonthGetsItsShareOfAWindow() {
        // The New Year was on 10 February, so 5 of the 14 days before it were in January.
        assertThat(Series.columns("holidays[chinese-new-year:-14..-1]", Series.empty(Timeline.monthly(2024, 1), 3))[0])
                .containsExactly(new double[] {5 / 14.0, 9 / 14.0, 0}, within(1e-12));
    }

    @Test
    void aBuildUpGrowsEvenlyAndWeeksShareIt() {
        String name = "holidays[christmas:-4..-1:rising]";
        assertThat(Series.columns(name, Series.empty(Series.dates(Frequency.DAILY, "2024-12-20"), 6))[0])
                .containsExactly(0, 0.25, 0.5, 0.75, 1, 0);
        // A week began on the 23rd, so the days weigh 1 + 2 and 3 + 4.
        assertThat(Series.columns(name, Series.empty(Series.dates(Frequency.WEEKLY, "2024-12-16"), 3))[0])
                .containsExactly(new double[] {0.3, 0.7, 0}, within(1e-12));
    }

    @Test
    void theYearOfWeeksIsNotAWholeNumberOfThem() {
        // 400 Gregorian years are exactly 20,871 weeks.
        double[] cosine = Series.columns(
                "fourier[year:1]", Series.empty(Series.dates(Frequency.WEEKLY, "1601-01-01"), 20_872))[0];
        assertThat(cosine[20_871]).isCloseTo(cosine[0], within(1e-9));
        assertThat(cosine[13]).isCloseTo(Math.cos(2 * Math.PI * 13 / 52.1775), within(1e-9));
    }

    @Test
    void theWeekLeavesItsDailyHarmonicsToTheDay() {
        TimeSeries hours = Series.empty(Series.dates(Frequency.HOURLY, "2024-01-01"), 400);
        assertThat(Regressor.parse("fourier[week:8]").coefficientNames(hours))
                .hasSize(14)
                .doesNotContain("fourier[week:8].cos7");
        assertThat(Regressor.parse("fourier[day:12]").coefficientNames(hours)).hasSize(23);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fourier[year:3]",
                "fourier[11.3:1]",
                "fourier[month:2]",
                "holidays[AU-VIC]",
                "holidays[US:weekend]",
                "holidays[ramadan]",
                "holidays[christmas:-10..0:rising]",
                "holidays[new-year+christmas]",
                "event[a:2024-03-01+12-24]",
                "month-end[2]",
                "day-of-month[1..3]"
            })
    void aColumnFollowsFromItsNameAndTheDateAlone(String name) {
        ModelSpec spec = ModelSpec.arima(1, 0, 0).plus(Regressor.parse(name));
        assertThat(ModelSpec.parse(spec.toString())).isEqualTo(spec);
        for (Frequency frequency : List.of(Frequency.DAILY, Frequency.BUSINESS_DAILY, Frequency.HOURLY)) {
            TimeSeries whole = Series.empty(Series.dates(frequency, "2023-12-01"), 900);
            double[][] all = Series.columns(name, whole);
            double[][] part = Series.columns(name, whole.slice(397, 800));
            assertThat(part.length).isEqualTo(all.length);
            for (int j = 0; j < all.length; j++) {
                assertThat(part[j]).containsExactly(Arrays.copyOfRange(all[j], 397, 800), within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "fourier[year], harmonics",
        "fourier[week:4], the highest harmonic is 3",
        "fourier[day:1], too few to show it",
        "holidays[XX], no holidays are known",
        "holidays[AU-XX], AU-VIC",
        "holidays[US:boxing], thanksgiving",
        "holidays[diwali:3..1], window",
        "holidays[diwali:1:1], cannot read",
        "holidays[US+christmas], only named days",
        "holidays[christmas:-3..0:falling], cannot read",
        "event[13-fri4], not in the calendar",
        "event[2023-02-29], not in the calendar",
        "event[2024-03-02..2024-03-01], ends before it begins",
        "event[soon], cannot read",
        "day-of-month[32], 1 to 31",
        "month-end[0], 1 to 15",
    })
    void aBadNameIsRefusedWithTheCause(String name, String cause) {
        assertThatThrownBy(() -> Series.marked(name, 2024, 0))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSeriesWithoutSuitableDatesIsRefused() {
        assertThatThrownBy(() -> Series.columns("holidays[US]", TimeSeries.of(1, 2)))
                .hasMessageContaining("with dates");
        assertThatThrownBy(() -> Series.columns("fourier[year:1]", TimeSeries.of(1, 2)))
                .hasMessageContaining("needs dates");
        assertThatThrownBy(() -> Series.marked("holidays[US]", 1850, 0)).hasMessageContaining("known from 1900");
    }
}
