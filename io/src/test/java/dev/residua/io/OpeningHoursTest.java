package dev.residua.io;

import static dev.residua.io.TimeSamples.MONDAY;
import static dev.residua.io.TimeSamples.between;
import static dev.residua.io.TimeSamples.every;
import static dev.residua.io.TimeSamples.file;
import static dev.residua.io.TimeSamples.isWeekday;
import static dev.residua.io.TimeSamples.next;
import static dev.residua.io.TimeSamples.numbers;
import static java.time.DayOfWeek.SATURDAY;
import static java.time.DayOfWeek.THURSDAY;
import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.series.TimeSeries;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OpeningHoursTest {
    private final Reading reading = new Reading();

    private static Arguments shop(int minutes, int period, Predicate<LocalDateTime> isOpen) {
        return Arguments.of(minutes, period, isOpen);
    }

    static Stream<Arguments> shops() {
        return Stream.of(
                shop(60, 10, t -> between(t, 8, 17)),
                shop(60, 17, t -> between(t, 6, 22)),
                shop(30, 14, t -> isWeekday(t) && (between(t, 9, 11) || between(t, 14, 17))),
                shop(60, 49, t -> isWeekday(t) ? between(t, 9, 17) : t.getDayOfWeek() == SATURDAY && between(t, 9, 12)),
                shop(60, 66, t -> between(t, 9, t.getDayOfWeek() == THURSDAY ? 20 : 17)),
                shop(60, 8, t -> isWeekday(t.minusHours(30)) && !between(t, 2, 17)),
                shop(60, 24, t -> isWeekday(t.plusHours(2))),
                shop(1440, 3, t -> isWeekday(t) && t.getDayOfWeek().getValue() % 2 == 1));
    }

    @ParameterizedTest
    @MethodSource("shops")
    void theFutureKeepsToTheHoursOfThePast(int minutes, int period, Predicate<LocalDateTime> isOpen) {
        List<LocalDateTime> past = every(minutes, 42, isOpen);
        List<LocalDateTime> all = every(minutes, 56, isOpen);
        TimeSeries series = reading.one(file(past));
        assertThat(series.values()).containsExactly(numbers(past.size()));
        assertThat(series.period()).isEqualTo(period);
        for (int t = 0; t < all.size(); t++) {
            assertThat(series.timeline().orElseThrow().dateTime(t)).isEqualTo(all.get(t));
        }
    }

    @Test
    void emptyRowsAtNightAreShutToo() {
        List<LocalDateTime> hours = every(60, 10, t -> true);
        TimeSeries series = reading.one("date,x\n"
                + Reading.lines(hours.size(), i -> hours.get(i) + "," + (between(hours.get(i), 8, 17) ? i : "")));
        assertThat(series.length()).isEqualTo(100);
        assertThat(next(series)).isEqualTo("2024-01-11T08:00");
    }

    @Test
    void gapsByChanceOrByAnOutageAreNotShutHours() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            TimeSeries series = reading.one(file(every(15, 3 + trial, t -> random.nextDouble() > 0.2)));
            assertThat(series.timeline().orElseThrow().openingHours()).isEmpty();
        }
        TimeSeries outage = reading.one(file(every(60, 10, t -> t.getDayOfMonth() < 3 || t.getDayOfMonth() > 4)));
        assertThat(outage.length()).isEqualTo(240);
    }

    @Test
    void aStatedDayOf24HoursKeepsTheGaps() {
        reading.period = 24;
        assertThat(next(reading.one(file(every(60, 20, t -> between(t, 6, 22))))))
                .isEqualTo("2024-01-20T23:00");
    }

    @Test
    void anExchangeOpensByTheLocalClock() {
        TimeSeries series = reading.one(file(every(60, 84, t -> isWeekday(t) && between(t, 10, 15)).stream()
                .map(t -> t.atZone(ZoneId.of("America/New_York")).toOffsetDateTime())
                .toList()));
        assertThat(series.values()).containsExactly(numbers(360));
        assertThat(next(series)).isEqualTo("2024-03-25T10:00");
    }

    @Test
    void aFewSaturdaysAreLeftOutAndSaidToBe() {
        String text =
                file(every(1440, 364, t -> isWeekday(t) || List.of(6, 97, 202).contains(t.getDayOfYear())));
        TimeSeries series = reading.one(text);
        assertThat(series.period()).isEqualTo(5);
        assertThat(series.observedCount()).isEqualTo(series.length()).isEqualTo(260);
        assertThat(reading.notes).singleElement().asString().contains("3 rows on a Saturday", "2024-01-06");
        reading.period = 7;
        assertThat(reading.one(text).observedCount()).isEqualTo(263);
    }

    @Test
    void saturdaysThatAreCommonOrANewHabitStay() {
        Predicate<LocalDateTime> alternate = t -> t.getDayOfYear() % 2 == 0;
        Predicate<LocalDateTime> lately = t -> t.getMonthValue() == 12;
        for (Predicate<LocalDateTime> opens : List.of(alternate, lately)) {
            List<LocalDateTime> days =
                    every(1440, 364, t -> isWeekday(t) || (t.getDayOfWeek() == SATURDAY && opens.test(t)));
            TimeSeries series = reading.one(file(days));
            assertThat(series.period()).isEqualTo(6);
            assertThat(series.observedCount()).isEqualTo(days.size());
        }
    }

    @Test
    void aFewNewRowsFollowTheHoursOfAnEarlierSeries() {
        TimeSeries past = reading.one(file(every(60, 12, t -> isWeekday(t) && between(t, 8, 17))));
        LocalDateTime friday = MONDAY.plusDays(18);
        List<LocalDateTime> times = List.of(
                friday.withHour(17).plusSeconds(3),
                friday.plusDays(3).withHour(8).minusSeconds(2));
        TimeSeries later = reading.all(file(times)).get(0).following(past).read(note -> {});
        assertThat(later.values()).containsExactly(10, 11);
        assertThat(later.period()).isEqualTo(10);
        assertThat(next(later)).isEqualTo("2024-01-22T09:00");
    }
}
