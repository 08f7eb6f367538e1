package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosureTest {
    /** Starts on a Monday. */
    private static final TimeSeries DAYS = dated(Frequency.DAILY, 366);

    private static TimeSeries dated(Frequency frequency, int length) {
        return TimeSeries.of(new double[length])
                .withTimeline(Timeline.of(frequency, LocalDateTime.of(2024, 1, 1, 0, 0)));
    }

    private static List<String> closed(TimeSeries series, String text) {
        boolean[] closed = ModelSpec.arima(0, 0, 0)
                .withClosures(List.of(Closure.parse(text)))
                .closedTimes(series, series.length());
        return IntStream.range(0, closed.length)
                .filter(t -> closed[t])
                .mapToObj(series::label)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "sundays, 52, 2024-01-07",
        "Sat-Mon, 157, 2024-01-01",
        "Nov-Feb, 121, 2024-01-01",
        "Q3, 92, 2024-07-01",
        "Dec24-Jan2, 10, 2024-01-01",
        "season3, 52, 2024-01-03",
        "..2024-02, 60, 2024-01-01",
        "2024-12-30.., 2, 2024-12-30",
        "2024-03..2024-04-02, 33, 2024-03-01",
        "2024-05-01, 1, 2024-05-01",
        "360.., 7, 2024-12-25"
    })
    void countsTheDaysOfALeapYear(String text, int days, String first) {
        assertThat(closed(DAYS, text)).hasSize(days).startsWith(first);
    }

    @Test
    void hoursRunOverMidnight() {
        TimeSeries week = dated(Frequency.HOURLY, 168);

        assertThat(closed(week, "22:00-07:00")).hasSize(70);
        assertThat(closed(week, "Sat14:00-Mon06:00")).hasSize(10 + 24 + 7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(0 1 1) log closed=Sun closed=Oct-Apr closed=..2023-04",
                "(0 0 0) shocks=counts values=running-total closed=\"is open, \"\"really\"\"\":0 dispersion=0",
                "(1 0 0) transform=logit[-5..250:0.5] logit running-total closed closed=open:1 closed=2"
            })
    void theNotationReadsBackTheSame(String text) {
        assertThat(ModelSpec.parse(text)).hasToString(text);
    }

    @ParameterizedTest
    @CsvSource({
        "Funday, cannot read",
        "25:00x, cannot read",
        "10:00, shorter steps",
        "season9, beyond the period",
        "open:0, lacks",
        "2024-03..2024-01, end before they begin",
        "2024-13.., not a date"
    })
    void namesWhatIsWrong(String text, String cause) {
        assertThatThrownBy(() -> closed(DAYS, text))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void preparingTwiceChangesNothingAndCanBeUndone() {
        TimeSeries totals = TimeSeries.of(1, 3, 3, 7, Double.NaN, 9, 14).withPeriod(3);
        ModelSpec spec = ModelSpec.parse("(0 0 0) values=running-total closed=season3");
        TimeSeries prepared = spec.prepare(totals);

        assertThat(Arrays.toString(prepared.values())).isEqualTo("[NaN, 2.0, NaN, 4.0, NaN, NaN, 5.0]");
        assertThat(spec.prepare(prepared)).isSameAs(prepared);
        assertThat(Arrays.toString(prepared.slice(1, 4).asRecorded().values())).isEqualTo("[3.0, 3.0, 7.0]");
    }
}
