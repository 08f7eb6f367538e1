package dev.residua.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.Fill;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

/** What a task makes of the rows of one key. */
class TimeAxisTest {
    private static final LocalDateTime MONDAY = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final TimeAxis INFERRED = new TimeAxis("time", true, null, 1, 0, null, RowRules.NONE);

    private final List<String> notes = new ArrayList<>();

    private static TimeAxis stated(Frequency frequency, int step) {
        return INFERRED.withTimes("time", true, frequency, step);
    }

    private TimeSeries lay(TimeAxis axis, Stream<LocalDateTime> times, TimeSeries past) {
        List<Observation> rows = times.map(time -> new Observation(RowFactory.create(time, 2.0), 0))
                .toList();
        return axis.series(rows, List.of(), List.of(), past, notes::add);
    }

    @Test
    void openingHoursAreFoundWithOrWithoutAFrequency() {
        for (TimeAxis axis : List.of(INFERRED, stated(Frequency.HOURLY, 1))) {
            for (int hours : new int[] {10, 16}) {
                Stream<LocalDateTime> times =
                        IntStream.range(0, 7 * hours).mapToObj(i -> MONDAY.plusHours(i / hours * 24 + 6 + i % hours));
                TimeSeries series = lay(axis, times, null);
                assertThat(series.period()).isEqualTo(hours);
                assertThat(series.label(7 * hours)).isEqualTo("2024-01-08T06:00");
                assertThat(lay(axis, Stream.of(MONDAY.plusDays(7).withHour(6)), series)
                                .period())
                        .isEqualTo(hours);
            }
        }
    }

    @Test
    void driftIsSnappedAndNoted() {
        TimeSeries series = lay(
                stated(Frequency.MINUTELY, 5),
                IntStream.range(0, 50).mapToObj(i -> MONDAY.plusSeconds(300L * i + i % 3 - 1)),
                null);
        assertThat(series.label(50)).isEqualTo("2024-01-01T04:10");
        assertThat(notes).singleElement().asString().contains("drift");
    }

    @Test
    void retailPeriodsPassForMonths() {
        TimeSeries series = lay(
                stated(Frequency.MONTHLY, 1),
                IntStream.range(0, 36).mapToObj(p -> MONDAY.plusWeeks(p / 3 * 13L + p % 3 * 4L)),
                null);
        assertThat(series.observedCount()).isEqualTo(series.length()).isEqualTo(36);
        assertThat(series.period()).isEqualTo(12);
    }

    @Test
    void statedDaysKeepTheirWeekends() {
        Stream<LocalDateTime> weekdays = IntStream.range(0, 30).mapToObj(i -> MONDAY.plusDays(i / 5 * 7L + i % 5));
        assertThat(lay(stated(Frequency.DAILY, 1), weekdays, null).period()).isEqualTo(7);
    }

    @Test
    void transactionsAreAddedUpAndFilled() {
        List<LocalDateTime> sales = List.of(MONDAY.plusHours(9), MONDAY.plusHours(9), MONDAY.plusHours(85));
        TimeAxis days = stated(Frequency.DAILY, 1);
        assertThat(lay(days.with(new RowRules(Aggregation.SUM, Fill.ZERO, null)), sales.stream(), null)
                        .values())
                .containsExactly(4, 0, 0, 2);
        assertThatThrownBy(() -> lay(days.with(new RowRules(Aggregation.LAST, null, null)), sales.stream(), null))
                .hasMessageContaining("neither is the last");
    }
}
