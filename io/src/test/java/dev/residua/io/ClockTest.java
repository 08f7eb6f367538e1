package dev.residua.io;

import static dev.residua.io.TimeSamples.MONDAY;
import static dev.residua.io.TimeSamples.every;
import static dev.residua.io.TimeSamples.file;
import static dev.residua.io.TimeSamples.next;
import static dev.residua.io.TimeSamples.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.io.dialect.Aggregation;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times that drift, stated steps, and summer time. */
class ClockTest {
    private final Reading reading = new Reading();

    private static List<LocalDateTime> drifting(int step) {
        Random random = new Random(1);
        return IntStream.range(0, 100)
                .mapToObj(i -> MONDAY.plusSeconds((long) i * step + random.nextInt(5) - 2))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"30, 2880", "300, 288", "3600, 24", "86400, 7"})
    void driftingTimesAreSnapped(int step, int period) {
        TimeSeries series = reading.one(file(drifting(step)));
        assertThat(series.values()).containsExactly(numbers(100));
        assertThat(series.period()).isEqualTo(period);
        assertThat(series.timeline().orElseThrow().dateTime(100)).isEqualTo(MONDAY.plusSeconds(100L * step));
        assertThat(reading.notes).singleElement().asString().contains("drift", "more than 2 seconds");
    }

    @Test
    void aStatedStepDoesNotPutAnEarlyReadingInThePeriodBefore() {
        reading.with(reader -> reader.withFrequency("5min").withAggregation(Aggregation.MEAN));
        assertThat(reading.one(file(drifting(300))).values()).containsExactly(numbers(100));
        reading.with(reader -> reader.withFrequency("45s"));
        assertThat(reading.one(file(drifting(45))).values()).containsExactly(numbers(100));
    }

    @Test
    void aSlowClockLosesAStepOnlyWhenItHasLostThatTime() {
        TimeSeries series = reading.one(file(IntStream.range(0, 1201)
                .mapToObj(i -> MONDAY.plusSeconds(300L * i + i / 2))
                .toList()));
        assertThat(series.observedCount()).isEqualTo(1201);
        assertThat(series.length()).isEqualTo(1203);
    }

    @Test
    void aReadingBetweenTwoOthersIsNoDrift() {
        List<LocalDateTime> times = new ArrayList<>(drifting(300));
        times.add(51, times.get(50).plusSeconds(100));
        assertThatThrownBy(() -> reading.one(file(times))).hasMessageContainingAll("not evenly", "--frequency 5min");
        reading.with(reader -> reader.withFrequency("5min").withAggregation(Aggregation.MEAN));
        TimeSeries series = reading.one(file(times));
        assertThat(series.observedCount()).isEqualTo(series.length()).isEqualTo(100);
        assertThat(series.value(50)).isEqualTo(60.5);
    }

    @ParameterizedTest
    @CsvSource({
        "15min, 5, 3, MONDAY",
        "120min, 30, 4, MONDAY",
        "2 days, 720, 4, ",
        "2w, 1440, 14, MONDAY",
        "epiweekly, 1440, 7, SUNDAY"
    })
    void anyStepCanBeStated(String step, int minutes, int rowsInEach, DayOfWeek firstDay) {
        List<LocalDateTime> times = every(minutes, minutes < 60 ? 1 : 56, t -> true);
        TimeSeries series = reading.with(reader -> reader.withFrequency(step).withAggregation(Aggregation.SUM))
                .one("date,x\n" + Reading.lines(times.size(), i -> times.get(i) + ",1"));
        assertThat(series.values()).containsOnly(rowsInEach);
        Timeline dates = series.timeline().orElseThrow();
        assertThat(dates.dateTime(1)).isEqualTo(dates.dateTime(0).plusMinutes((long) minutes * rowsInEach));
        assertThat(dates.dateTime(0)).matches(start -> firstDay == null || start.getDayOfWeek() == firstDay);
    }

    @ParameterizedTest
    @CsvSource({"5m", "0h", "fortnightly", "999y"})
    void aStepThatIsUnclearIsRefused(String step) {
        assertThatThrownBy(() -> SeriesReader.withDefaults().withFrequency(step))
                .hasMessageContaining(step);
    }

    private static List<LocalDateTime> local(String zone, String start, int minutes, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> LocalDate.parse(start)
                        .atStartOfDay(ZoneId.of(zone))
                        .plusMinutes((long) i * minutes)
                        .toLocalDateTime())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "Europe/Zurich, 2016-10-01, 60, 745, 0, 2016-11-01T00:00",
        "Europe/Dublin, 2023-10-28, 15, 292, 0, 2023-10-31T00:00",
        "America/Chicago, 2019-01-01, 60, 8760, 60, 2020-01-01T01:00",
        "America/Santiago, 2022-04-01, 60, 97, 0, 2022-04-05T00:00"
    })
    void bothRowsOfTheRepeatedHourAreKept(String zone, String start, int minutes, int count, int lag, String next) {
        List<LocalDateTime> times = local(zone, start, minutes, count).stream()
                .map(time -> time.plusMinutes(lag))
                .toList();
        List<String> lines = new ArrayList<>(file(times).lines().toList());
        for (int direction = 0; direction < 2; direction++) {
            TimeSeries series = reading.one(String.join("\n", lines));
            assertThat(series.values()).containsExactly(numbers(count));
            assertThat(next(series)).isEqualTo(next);
            Collections.reverse(lines.subList(1, lines.size()));
        }
    }

    @Test
    void anEmptyRowForTheHourThatSpringSkipsIsNoGap() {
        String year = file(local("Europe/Paris", "2021-03-01", 60, 6000));
        assertThat(reading.one(year.replace("2021-03-28T03:00", "2021-03-28T02:00,\n2021-03-28T03:00"))
                        .values())
                .containsExactly(numbers(6000));
    }

    @Test
    void anHourThatIsRepeatedOnAnotherNightIsAnError() {
        List<LocalDateTime> times = new ArrayList<>(every(60, 5, t -> true));
        times.add(50, times.get(50));
        assertThatThrownBy(() -> reading.one(file(times))).hasMessageContaining("repeats the time 2024-01-03T02:00");
    }

    @Test
    void aLongerFileStaysOnTheClockOfAnEarlierSeries() {
        List<LocalDateTime> times = local("Europe/Rome", "2023-10-20", 60, 400);
        TimeSeries past = reading.one(file(times.subList(0, 100)));
        TimeSeries all = reading.all(file(times)).get(0).following(past).read(note -> {});
        assertThat(all.label(0)).isEqualTo(past.label(0));
        assertThat(all.values()).containsExactly(numbers(400));
    }
}
