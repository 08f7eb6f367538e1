package dev.residua.io;

import static dev.residua.io.TimeSamples.file;
import static dev.residua.io.TimeSamples.next;
import static dev.residua.io.TimeSamples.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.series.TimeSeries;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Retail periods and numbered weeks. */
class WeekCalendarsTest {
    /** The American retail years from 2015 on: each begins after the Saturday nearest to 31 January. */
    private static final List<LocalDate> YEARS = Stream.of(
                    "2015-02-01 2016-01-31 2017-01-29 2018-02-04 2019-02-03 2020-02-02 2021-01-31 2022-01-30 2023-01-29 2024-02-04 2025-02-02"
                            .split(" "))
            .map(LocalDate::parse)
            .toList();

    private final Reading reading = new Reading();

    private static List<LocalDate> starts(String pattern) {
        List<LocalDate> starts = new ArrayList<>();
        for (LocalDate year : YEARS) {
            LocalDate day = year;
            for (int i = 0; day.isBefore(year.plusWeeks(52)); i++) {
                starts.add(day);
                day = day.plusWeeks(pattern.charAt(i % pattern.length()) - '0');
            }
        }
        return starts;
    }

    @ParameterizedTest
    @CsvSource({"445, 12, 0, 0", "454, 12, 5, 0", "544, 12, 0, 1", "454, 12, 1, 1", "4, 13, 3, 0"})
    void retailPeriodsGoOnThroughTheNext53rdWeek(String pattern, int period, int first, int daysEarlier) {
        List<LocalDate> dates = starts(pattern).stream()
                .skip(first)
                .map(day -> day.minusDays(daysEarlier))
                .toList();
        TimeSeries series = reading.one(file(dates.subList(0, 70)));
        assertThat(series.values()).containsExactly(numbers(70));
        assertThat(series.period()).isEqualTo(period);
        assertThat(IntStream.range(0, dates.size()).mapToObj(series::label).map(LocalDate::parse))
                .containsExactlyElementsOf(dates);
        TimeSeries one = reading.all(file(dates.subList(70, 71)))
                .get(0)
                .following(series)
                .read(note -> {});
        assertThat(next(one)).isEqualTo(dates.get(71).toString());
    }

    @Test
    void withoutA53rdWeekTheNoteSaysThatItIsAssumed() {
        TimeSeries series = reading.one(file(starts("445").subList(48, 84)));
        assertThat(series.label(60)).isEqualTo("2024-02-04");
        assertThat(reading.notes).singleElement().asString().contains("4-4-5", "assumed", "2023-12-24");
    }

    @Test
    void theThirdFridayOfEachMonthIsMonthly() {
        TimeSeries series = reading.one(file(IntStream.range(0, 30)
                .mapToObj(i -> YEARS.get(0).plusMonths(i).with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.FRIDAY)))
                .toList()));
        assertThat(series.label(0)).isEqualTo("2015-02");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,week|%d,%d|2013-01-06|200",
                "year,week|%d,%d|2015-06-07|320",
                "date|%d-W%02d|2013-01-06|200",
                "epiweek|%d%02d|2016-01-03|80",
                "year,MMWR week|%d,%d|2016-01-03|80",
                "year,week|%d,%d|2013-01-07|200",
                "date|%d-W%02d|2016-01-04|80"
            })
    void weeksAreDatedInTheCalendarThatNumberedThem(String title, String format, LocalDate first, int count) {
        WeekFields rule = WeekFields.of(first.getDayOfWeek(), 4);
        TimeSeries series = reading.one(file(
                title,
                IntStream.range(0, count)
                        .mapToObj(first::plusWeeks)
                        .map(day -> String.format(
                                Locale.ROOT,
                                format,
                                day.get(rule.weekBasedYear()),
                                day.get(rule.weekOfWeekBasedYear())))
                        .toList()));
        assertThat(series.values()).containsExactly(numbers(count));
        assertThat(series.label(0)).isEqualTo(first.toString());
    }

    @Test
    void fiscalWeeksAreCounted() {
        TimeSeries series = reading.one(file(
                "year,week",
                IntStream.range(0, 105)
                        .mapToObj(i -> i < 53 ? "2017," + (i + 1) : "2018," + (i - 52))
                        .toList()));
        assertThat(series.values()).containsExactly(numbers(105));
        assertThat(series.period()).isEqualTo(52);
        assertThat(series.timeline()).isEmpty();
    }
}
