package dev.residua.core.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where one series lies within another that it was cut from. Immutable.
 *
 * @since 1.2.0
 */
public final class Excerpt {
    private final TimeSeries whole;
    private final int start;
    private final int end;

    private Excerpt(TimeSeries whole, int start, int end) {
        this.whole = whole;
        this.start = start;
        this.end = end;
    }

    /**
     * Finds a part in a whole series: by its dates if both have them, and otherwise as the last run of the same values.
     * Both are taken {@linkplain TimeSeries#asRecorded() as recorded}.
     *
     * @return nothing if the whole does not have the part's values there, or has another period
     */
    public static Optional<Excerpt> of(TimeSeries part, TimeSeries whole) {
        int spare = whole.length() - part.length();
        boolean isDated = part.timeline().isPresent() && whole.timeline().isPresent();
        IntStream starts = isDated
                ? whole.locate(part.label(0)).stream()
                : IntStream.rangeClosed(0, spare).map(fromEnd -> spare - fromEnd);
        double[] wanted = part.asRecorded().values();
        double[] values = whole.asRecorded().values();
        return starts.filter(start -> start >= 0 && start <= spare && part.period() == whole.period())
                .filter(start -> Arrays.equals(wanted, 0, wanted.length, values, start, start + wanted.length))
                .mapToObj(start -> new Excerpt(whole, start, start + wanted.length))
                .findFirst();
    }

    /** Returns the index, in the whole series, of the part's first value. */
    public int start() {
        return start;
    }

    /** Returns whether the whole series goes on after the part. */
    public boolean endsEarly() {
        return end < whole.length();
    }

    /** Returns the part as {@code FROM..TO}, without an end that it shares with the whole; nothing if it is the whole. */
    public Optional<String> span() {
        String text = (start == 0 ? "" : whole.label(start)) + ".." + (endsEarly() ? whole.label(end - 1) : "");
        return start == 0 && !endsEarly() ? Optional.empty() : Optional.of(text);
    }
}
