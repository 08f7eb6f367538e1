package dev.residua.core.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.model.Regressor;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarTimelineTest {
    private static final LocalDate SUNDAY = LocalDate.of(2024, 3, 3);
    private static final Set<DayOfWeek> SUNDAY_TO_THURSDAY =
            EnumSet.complementOf(EnumSet.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY));

    @Test
    void anyWorkingWeekSkipsItsDaysOfRest() {
        Timeline days = Timeline.businessDays(SUNDAY, SUNDAY_TO_THURSDAY);
        assertThat(Stream.of(-1, 1, 4, 5).map(days::label))
                .containsExactly("2024-02-29", "2024-03-04", "2024-03-07", "2024-03-10");
        assertThat(days.naturalPeriod()).isEqualTo(5);
        assertThat(days.indexOf("2024-03-11")).hasValue(6);
        assertThat(days.indexOf("2024-03-08")).isEmpty();
        assertThat(days.from(3).ordinal(0)).isEqualTo(days.ordinal(3));
        assertThatThrownBy(() -> Timeline.businessDays(SUNDAY.minusDays(1), SUNDAY_TO_THURSDAY))
                .hasMessageContaining("not a working day");
    }

    @Test
    void anOffsetIsShownAndReadBack() {
        Timeline hours = Timeline.of(Frequency.HOURLY, SUNDAY.atStartOfDay()).withOffset(ZoneOffset.ofHours(1));
        assertThat(hours.from(2).label(1)).isEqualTo("2024-03-03T03:00+01:00");
        for (String label : List.of("2024-03-03T03:00+01:00", "2024-03-03T02:00Z", "2024-03-03T03:00")) {
            assertThat(hours.indexOf(label)).hasValue(3);
            assertThat(Regressor.parse("AO" + label).onset(TimeSeries.of(1).withTimeline(hours)))
                    .hasValue(3);
        }
        assertThatThrownBy(() -> Timeline.monthly(2024, 1).withOffset(ZoneOffset.UTC))
                .hasMessageContaining("only times of day");
    }

    @ParameterizedTest
    @CsvSource({
        "MONTHLY, 12, 9, December",
        "QUARTERLY, 4, 3, Q4",
        "DAILY, 7, 1, Mondays",
        "HOURLY, 24, 30, 06:00",
        "HOURLY, 168, 30, Mondays at 06:00",
        "YEARLY, 11, 0, season 11 of 11",
    })
    void seasonsHaveNames(Frequency frequency, int period, int index, String name) {
        TimeSeries series = TimeSeries.of(1).withTimeline(Timeline.of(frequency, SUNDAY.atStartOfDay()));
        assertThat(series.withPeriod(period).seasonName(index)).isEqualTo(name);
    }
}
