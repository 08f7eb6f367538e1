package dev.residua.core.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EasterSundayTest {
    /** The earliest and latest dates, and the years of the rule's two exceptions. */
    @ParameterizedTest
    @ValueSource(
            strings = {"1818-03-22", "1943-04-25", "1954-04-18", "1981-04-19", "2000-04-23", "2024-03-31", "2038-04-25"
            })
    void westernEasterFallsOnItsPublishedDate(LocalDate date) {
        assertThat(EasterSunday.western(date.getYear())).isEqualTo(date);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1983-05-08", "2008-04-27", "2010-04-04", "2021-05-02", "2024-05-05", "2025-04-20"})
    void orthodoxEasterFallsOnItsPublishedDate(LocalDate date) {
        assertThat(EasterSunday.orthodox(date.getYear())).isEqualTo(date);
    }
}
