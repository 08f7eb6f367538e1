package dev.residua.core.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.ResiduaException;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanTest {
    private static final TimeSeries UNDATED = TimeSeries.of(new double[120]);
    private static final TimeSeries MONTHS = UNDATED.withTimeline(Timeline.monthly(1950, 1));

    @ParameterizedTest
    @CsvSource({
        "1955-03..1956-02, 1955-03, 12",
        "1955..1956, 1955-01, 24",
        "..1950-Q2, 1950-01, 6",
        "1900..2100, 1950-01, 120",
        "13.., 1951-01, 108",
        "1959-11-15.., 1959-12, 1"
    })
    void bothEndsCount(String span, String first, int length) {
        TimeSeries cut = Span.parse(span).cut(MONTHS);
        assertEquals(first, cut.label(0));
        assertEquals(length, cut.length());
    }

    @Test
    void aDayHoldsAllItsHours() {
        TimeSeries hours = UNDATED.withTimeline(Timeline.of(Frequency.HOURLY, LocalDateTime.of(2024, 1, 1, 0, 0)));
        assertEquals(24, Span.parse("2024-01-02..2024-01-02").cut(hours).length());
        assertEquals(18, Span.parse("2024-01-02T06:00..2024-01-02").cut(hours).length());
    }

    @Test
    void withoutDatesEveryNumberIsAPosition() {
        assertEquals(20, Span.parse("101..1955").cut(UNDATED).length());
        assertTrue(assertThrows(
                        ResiduaException.class, () -> Span.parse("1955-03..").cut(UNDATED))
                .getMessage()
                .contains("has no dates"));
    }

    @ParameterizedTest
    @CsvSource({
        "1955, not a span",
        ".., not a span",
        "then..now, not a span",
        "1955-13.., not a date",
        "1970.., holds no observation",
        "1956..1955, holds no observation",
        "0.., not a time or position"
    })
    void mistakesAreNamed(String span, String message) {
        assertTrue(assertThrows(ResiduaException.class, () -> Span.parse(span).cut(MONTHS))
                .getMessage()
                .contains(message));
    }
}
