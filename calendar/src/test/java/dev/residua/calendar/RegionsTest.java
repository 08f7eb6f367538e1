package dev.residua.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import dev.residua.calendar.regions.Region;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionsTest {
    /** Published days off from Monday to Friday, mostly of years outside those that the rules were corrected on. */
    @ParameterizedTest
    @CsvSource({
        "JP, 2009, 01-01 01-12 02-11 03-20 04-29 05-04 05-05 05-06 07-20 09-21 09-22 09-23 10-12 11-03 11-23 12-23",
        "JP, 2027, 01-01 01-11 02-11 02-23 03-22 04-29 05-03 05-04 05-05 07-19 08-11 09-20 09-23 10-11 11-03 11-23",
        "KR, 2013, 01-01 02-11 03-01 05-17 06-06 08-15 09-18 09-19 09-20 10-03 10-09 12-25",
        "KR:chuseok, 2014, 09-08 09-09 09-10",
        "KR:seollal, 2027, 02-08 02-09",
        "CN, 2014, 01-01 01-31 02-03 02-04 02-05 02-06 04-07 05-01 05-02 06-02 09-08 10-01 10-02 10-03 10-06 10-07",
        "CN:dragon-boat, 2013, 06-12",
        "HK, 2013, 01-01 02-11 02-12 02-13 03-29 04-01 04-04 05-01 05-17 06-12 07-01 09-20 10-01 10-14 12-25 12-26",
        "SG, 2014, 01-01 01-31 04-18 05-01 05-13 07-28 10-06 10-22 12-25",
        "TR, 2013, 01-01 04-23 05-01 08-08 08-09 08-30 10-15 10-16 10-17 10-18 10-29",
        "CY:good-friday, 2013, 05-03",
        "AU:anzac, 2013, 04-25",
        "IN:holi, 2013, 03-27",
        "IN:dussehra, 2012, 10-24",
        "IN:janmashtami, 2013, 08-28",
        "IN:guru-nanak-jayanti, 2014, 11-06",
        "IN:id-al-fitr-2, 2014, 07-29",
        "CO:epiphany, 2010, 01-11",
    })
    void rulesGiveThePublishedDays(String region, int year, String days) {
        assertThat(Series.marked("holidays[" + region + "]", year, 0)).isEqualTo(days);
    }

    @Test
    void aWindowCountsFromTheFirstDayOfALongHoliday() {
        assertThat(Series.marked("holidays[CN:national-day:-2..-1]", 2024, 0)).isEqualTo("09-29 09-30");
    }

    /** Release 1.1.0 could save models with these. */
    @ParameterizedTest
    @CsvSource({"IS:beer-day, 03-01", "FR-57:abolition-of-slavery, 12-26", "SA:arafaat:0, 06-15"})
    void aNameThatIsNoLongerAHolidayKeepsItsDay(String name, String day) {
        assertThat(Series.marked("holidays[" + name + "]", 2024, 0)).isEqualTo(day);
    }

    @Test
    void anIncompleteListSaysSoAndIsNoCandidate() {
        assertThat(warnings("holidays[VE] holidays[VE:weekend]", "2020-01-01"))
                .singleElement()
                .asString()
                .contains("VE", "incomplete");
        assertThat(warnings("holidays[IN-KA]", "2020-01-01"))
                .singleElement()
                .asString()
                .contains("incomplete");
        assertThat(warnings("holidays[DE]", "2020-01-01")).isEmpty();
        assertThat(Region.completeCountries())
                .map(Region::code)
                .contains("CN", "KR")
                .doesNotContain("VE", "BA", "EC", "MA");
    }

    @Test
    void yearsWhoseDecreesAreUnknownGetAWarning() {
        assertThat(warnings("holidays[CN]", "2020-01-01")).isEmpty();
        assertThat(warnings("holidays[CN]", "2025-01-01"))
                .singleElement()
                .asString()
                .contains("2015 to 2026");
        assertThat(warnings("holidays[CN]", "2014-01-01")).hasSize(1);
    }

    @Test
    void everyRuleWorksInTheFirstAndLastKnownYears() {
        for (Region country : Region.completeCountries()) {
            for (int year : new int[] {1899, 2171}) {
                assertThat(country.holidays(year))
                        .as("%s in %d", country, year)
                        .allMatch(
                                day -> Math.abs(LocalDate.ofEpochDay(day.date()).getYear() - year) <= 1);
            }
        }
    }

    @Test
    void listsWithoutAWarningLackAtMostOneWeekdayAYearOfASecondOpinion() throws IOException {
        Path list = Path.of(System.getProperty("residua.shared", ""), "data/restricted/holidays.csv");
        assumeTrue(Files.exists(list), "needs -Dresidua.shared");
        Map<String, Integer> missed = new TreeMap<>();
        List<String> lines = Files.readAllLines(list);
        for (String line : lines.subList(1, lines.size())) {
            List<String> cells = Splitter.on(',').splitToList(line);
            Region region = Region.of(cells.get(0));
            LocalDate date = LocalDate.parse(cells.get(1));
            boolean judged = region.warnings(date.getYear(), date.getYear() - 1).isEmpty()
                    && date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
            if (judged && !isOff(region, date)) {
                missed.merge(region + "/" + date.getYear(), 1, Integer::sum);
            }
        }
        assertThat(missed)
                .allSatisfy((year, count) -> assertThat(count).as(year).isOne());
    }

    private static boolean isOff(Region region, LocalDate date) {
        long day = date.toEpochDay();
        return region.isWeekend(day)
                || List.of(date.getYear(), date.getYear() + 1).stream()
                        .flatMap(year -> region.holidays(year).stream())
                        .anyMatch(holiday -> holiday.observed() == day);
    }

    private static List<String> warnings(String regressors, String start) {
        TimeSeries series = Series.noisy(Series.dates(Frequency.DAILY, start), 500, 0, time -> 0);
        return Series.ESTIMATOR
                .fit(series, ModelSpec.parse("(0 0 0) " + regressors))
                .warnings();
    }
}
