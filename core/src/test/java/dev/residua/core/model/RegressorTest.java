package dev.residua.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegressorTest {
    private static double[] column(String regressor, Timeline timeline, int length) {
        TimeSeries series = TimeSeries.of(new double[length]).withTimeline(timeline);
        return Regressor.parse(regressor)
                .columns(series, length, ArimaProcess.of(ModelSpec.arima(0, 0, 0), series.period()))[0];
    }

    /** In 2024 all eight days fell in March, where X-13's long-run share is 0.382. */
    @Test
    void calendarEffects() {
        assertThat(column("easter[8]", Timeline.monthly(2024, 2), 4))
                .containsExactly(new double[] {0, 0.618, -0.618, 0}, within(1e-9));
        assertThat(column("easter[8]", Timeline.quarterly(2024, 1), 4))
                .containsExactly(new double[] {0.618, -0.618, 0, 0}, within(1e-9));
        assertThat(column("leap-year", Timeline.quarterly(2023, 1), 5)).containsExactly(-0.25, 0, 0, 0, 0.75);
        // The first quarter of 2023 had 65 weekdays and 25 weekend days, the third 65 and 27.
        assertThat(column("td1", Timeline.quarterly(2023, 1), 3)).containsExactly(2.5, 0, -2.5);
    }

    @ParameterizedTest
    @CsvSource({
        "AO2, 0 1 0 0 0 0",
        "LS2000-Q3, 0 0 1 1 1 1",
        "TC4[0.5], 0 0 0 1 0.5 0.25",
        "TC5, 0 0 0 0 1 0.343",
        "SLS2, 0 1 0 0 0 1",
        "RP2000-Q2..2000-Q4, 0 0 1 2 2 2"
    })
    void interventions(String regressor, String expected) {
        assertThat(column(regressor, Timeline.quarterly(2000, 1), 6))
                .containsExactly(
                        Arrays.stream(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-12));
    }

    @Test
    void aCalendarEffectNeedsMonthsOrQuarters() {
        Timeline daily = Timeline.of(Frequency.DAILY, LocalDate.of(2020, 1, 1).atStartOfDay());
        assertThatThrownBy(() -> column("td", daily, 9)).hasMessageContaining("td needs monthly or quarterly dates");
    }

    @Test
    void aSmallDecayIsReadBackFromItsName() {
        Regressor change = Regressor.temporaryChange("29", 0.0005);
        assertThat(Regressor.parse(change.name())).isEqualTo(change);
    }
}
