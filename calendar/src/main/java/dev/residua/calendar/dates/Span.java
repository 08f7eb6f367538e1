package dev.residua.calendar.dates;

/** A run of days, counted from 1970-01-01, with both ends included. */
public record Span(long first, long last) {
    public static Span of(long day) {
        return new Span(day, day);
    }

    public long length() {
        return last - first + 1;
    }
}
