package dev.residua.io;

import static dev.residua.io.TimeSamples.between;
import static dev.residua.io.TimeSamples.every;
import static dev.residua.io.TimeSamples.file;
import static dev.residua.io.TimeSamples.isWeekday;
import static dev.residua.io.TimeSamples.next;
import static dev.residua.io.TimeSamples.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Habits of dating that pass for some other calendar. */
class PublishersTimesTest {
    private final Reading reading = new Reading();

    @Test
    void thirdsOfAMonthAreNotWeeks() {
        List<LocalDateTime> thirds = every(1440, 700, t -> t.getDayOfMonth() % 10 == 1 && t.getDayOfMonth() < 31);
        assertThatThrownBy(() -> reading.one(file(thirds)))
                .hasMessageContaining("not evenly spaced")
                .hasMessageContaining("--frequency monthly");
    }

    @Test
    void aHolidayMayMoveASundayToMonday() {
        List<LocalDate> sundays = IntStream.range(0, 60)
                .mapToObj(i -> LocalDate.of(2023, 1, 8).plusWeeks(i).plusDays(i % 20 == 13 ? 1 : 0))
                .toList();
        TimeSeries series = reading.one(file(sundays));
        assertThat(series.values()).containsExactly(numbers(60));
        assertThat(next(series)).isEqualTo("2024-03-03");
    }

    @Test
    void afternoonsWithoutPmAreNotSortedBeforeTheMornings() {
        DateTimeFormatter twelveHours = DateTimeFormatter.ofPattern("yyyy-MM-dd hh:mm", Locale.ROOT);
        List<String> times = every(60, 10, t -> between(t, 8, 17)).stream()
                .map(twelveHours::format)
                .toList();
        assertThatThrownBy(() -> reading.one(file(times)))
                .hasMessageContaining("12-hour clock")
                .hasMessageContaining("lines 6 and 7");
        assertThat(reading.one(file(every(60, 10, t -> between(t, 1, 12)))).values())
                .containsExactly(numbers(120));
    }

    @Test
    void londonsWorkingDaysInUtcKeepTheirDates() {
        List<Instant> midnights = every(1440, 201, TimeSamples::isWeekday).stream()
                .map(time -> time.atZone(ZoneId.of("Europe/London")).toInstant())
                .toList();
        TimeSeries series = reading.one(file(midnights));
        assertThat(series.values()).containsExactly(numbers(midnights.size()));
        assertThat(next(series)).isEqualTo("2024-07-22");
    }

    @Test
    void anHourThatOpenedLastWeekIsNoStray() {
        LocalDateTime change = LocalDateTime.of(2024, 7, 8, 0, 0);
        List<LocalDateTime> times = every(60, 196, t -> isWeekday(t) && between(t, 9, t.isBefore(change) ? 16 : 17));
        TimeSeries series = reading.one(file(times));
        assertThat(series.observedCount()).isEqualTo(times.size());
        assertThat(series.label(series.length() - 1)).isEqualTo("2024-07-12T17:00");
    }

    @ParameterizedTest
    @CsvSource({"episode week,2024-01-01", "epi_week,2023-12-31", "semana epidemiológica,2023-12-31"})
    void onlyAnEpidemiologistsTitleMovesTheWeek(String title, String first) {
        List<String> weeks =
                IntStream.range(1, 10).mapToObj(week -> "2024-W0" + week).toList();
        assertThat(reading.one(file(title, weeks)).label(0)).isEqualTo(first);
    }

    @Test
    void aModelOfEveryHourKeepsItsClockThroughSummerTime() {
        TimeSeries past = TimeSeries.of(numbers(48))
                .withTimeline(Timeline.of(Frequency.HOURLY, TimeSamples.MONDAY).withOffset(ZoneOffset.ofHours(1)));
        List<OffsetDateTime> times = every(60, 100, t -> t.getDayOfYear() > 80 && between(t, 6, 22)).stream()
                .map(time -> time.atZone(ZoneId.of("Europe/Berlin")).toOffsetDateTime())
                .toList();
        TimeSeries later = reading.all(file(times)).get(0).following(past).read(note -> {});
        assertThat(later.label(later.length() - 1)).isEqualTo("2024-04-09T21:00+01:00");
    }
}
