package dev.residua.core.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    @ParameterizedTest
    @CsvSource({
        "YEARLY, 1, 2027, 1",
        "QUARTERLY, 1, 2024-Q4, 4",
        "MONTHLY, 1, 2024-04, 12",
        "MONTHLY, 6, 2025-07, 2",
        "WEEKLY, 1, 2024-02-21, 52",
        "DAILY, 1, 2024-02-03, 7",
        "BUSINESS_DAILY, 1, 2024-02-05, 5",
        "HOURLY, 1, 2024-01-31T12:00, 24",
        "MINUTELY, 30, 2024-01-31T10:30, 48"
    })
    void labelsLeadBackToTheirIndex(Frequency frequency, int step, String fourth, int period) {
        Timeline timeline =
                Timeline.of(frequency, LocalDateTime.parse("2024-01-31T09:00")).withStep(step);
        assertThat(timeline.label(3)).isEqualTo(fourth);
        assertThat(timeline.indexOf(fourth)).hasValue(3);
        assertThat(timeline.naturalPeriod()).isEqualTo(period);
        assertThat(timeline.indexOf("1990-01-01")).isEmpty();
    }

    @Test
    void aSliceKeepsItsDatesAndTheFutureOfItsCovariates() {
        TimeSeries slice = TimeSeries.of(1, 2, 3, 4)
                .withTimeline(Timeline.monthly(1999, 11))
                .withCovariate("x", 5, 6, 7, 8)
                .slice(2, 3);
        assertThat(slice.describe(0)).isEqualTo("2000-01 (position 1)");
        assertThat(slice.values()).containsExactly(3);
        assertThat(slice.covariate("x").orElseThrow()).containsExactly(7, 8);
    }
}
