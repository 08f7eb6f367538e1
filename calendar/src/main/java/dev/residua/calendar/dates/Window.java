package dev.residua.calendar.dates;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Days counted from a date, both ends included: {@code -7..-1} is the week before it. */
public record Window(int from, int to) {
    /** No window reaches further from its date. */
    public static final int REACH = 120;

    private static final Pattern NOTATION = Pattern.compile("([+-]?\\d{1,3})(?:\\.\\.([+-]?\\d{1,3}))?");

    public static Window of(int day) {
        return new Window(day, day);
    }

    /** Reads {@code 1} or {@code -7..-1}, if it is in order and within reach. */
    public static Optional<Window> parse(String text) {
        Matcher parts = NOTATION.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int from = Integer.parseInt(parts.group(1));
        int to = parts.group(2) == null ? from : Integer.parseInt(parts.group(2));
        return -REACH <= from && from <= to && to <= REACH ? Optional.of(new Window(from, to)) : Optional.empty();
    }

    public Span around(long day) {
        return new Span(day + from, day + to);
    }

    @Override
    public String toString() {
        return from == to ? Integer.toString(from) : from + ".." + to;
    }
}
