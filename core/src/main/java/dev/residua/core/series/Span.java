package dev.residua.core.series;

import dev.residua.core.ResiduaException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time, written {@code FROM..TO}, to which a series is cut. Equal by its text. Immutable.
 *
 * <p>Both ends count, and either may be left out or lie beyond the series. An end is a year, quarter, month, day or time,
 * or a 1-based position. So {@code 1955..1958} holds every month of those four years. In a series with dates, a number
 * of four digits is a year.
 *
 * @since 1.1
 */
public final class Span {
    private static final String END = "(\\d{1,9}|\\d{4}-?Q[1-4]|\\d{4}-\\d\\d?(?:-\\d\\d(?:T[\\d:Z+-]+)?)?)?";
    private static final Pattern ENDS = Pattern.compile(END + "\\.\\." + END);
    private static final Pattern PERIOD = Pattern.compile("(\\d{4})(?:-?Q(\\d)|-(\\d\\d?)(?:-(\\d\\d))?)?");

    private final String from;
    private final String to;

    private Span(String from, String to) {
        this.from = from;
        this.to = to;
    }

    /**
     * Reads {@code 1955-03..1960-12}, {@code 1955..}, {@code ..2019-Q4} or {@code 51..}.
     *
     * @throws ResiduaException if the text is not of that form
     */
    public static Span parse(String text) {
        Matcher ends = ENDS.matcher(text.strip().toUpperCase(Locale.ROOT));
        if (!ends.matches() || (ends.group(1) == null && ends.group(2) == null)) {
            throw new ResiduaException("'" + text + "' is not a span: write dates or positions as FROM..TO, such as"
                    + " 1955-03..1960-12, 1955.. or ..100");
        }
        return new Span(Objects.requireNonNullElse(ends.group(1), ""), Objects.requireNonNullElse(ends.group(2), ""));
    }

    /**
     * Returns the observations that begin within this span. Positions then count from the first of them, and covariates
     * keep their later values for forecasts.
     *
     * @throws ResiduaException if there are none, or an end is a date that the series cannot have
     */
    public TimeSeries cut(TimeSeries series) {
        int first = from.isEmpty() ? 0 : boundary(series, from, false);
        int end = to.isEmpty() ? series.length() : boundary(series, to, true);
        if (first >= end) {
            throw new ResiduaException("the span " + this + " holds no observation of the series, which runs from "
                    + series.label(0) + " to " + series.label(series.length() - 1));
        }
        return series.slice(first, end);
    }

    /** Returns the number of observations before a date or position begins or, if {@code after}, before it is over. */
    private int boundary(TimeSeries series, String when, boolean after) {
        Optional<Timeline> timeline = series.timeline();
        Matcher period = PERIOD.matcher(when);
        if (timeline.isPresent() && period.matches()) {
            LocalDateTime limit = limit(period, after).atStartOfDay();
            int count = 0;
            while (count < series.length() && timeline.get().labelled(count).isBefore(limit)) {
                count++;
            }
            return count;
        }
        int index = series.locate(when)
                .orElseThrow(() -> new ResiduaException("in the span " + this + ", " + when
                        + (timeline.isPresent()
                                ? " is not a time or position of the series, which is " + timeline.get()
                                : " is not a position, and the series has no dates")));
        return Math.max(0, Math.min(series.length(), after ? index + 1 : index));
    }

    private LocalDate limit(Matcher period, boolean after) {
        int year = Integer.parseInt(period.group(1));
        int steps = after ? 1 : 0;
        try {
            if (period.group(2) != null) {
                return LocalDate.of(year, 3 * Integer.parseInt(period.group(2)) - 2, 1)
                        .plusMonths(3L * steps);
            }
            if (period.group(3) == null) {
                return LocalDate.of(year + steps, 1, 1);
            }
            LocalDate month = LocalDate.of(year, Integer.parseInt(period.group(3)), 1);
            return period.group(4) == null
                    ? month.plusMonths(steps)
                    : month.withDayOfMonth(Integer.parseInt(period.group(4))).plusDays(steps);
        } catch (DateTimeException impossible) {
            throw new ResiduaException("in the span " + this + ", " + period.group() + " is not a date", impossible);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && from.equals(that.from) && to.equals(that.to);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, to);
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return from + ".." + to;
    }
}
