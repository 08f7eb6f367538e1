package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times at which a series is 0 by nature, as when a shop is shut or a product is not on sale. A model leaves them out of
 * its fit and forecasts them as 0. Equal by its text. Immutable.
 *
 * <table>
 *   <caption>The forms that {@link #parse} reads</caption>
 *   <tr><td>{@code Sun}, {@code Oct}, {@code Q1}, {@code 22:00}, {@code Sat14:00}, {@code Dec25}, {@code season3}</td>
 *       <td>every such time; the last counts within the series' period</td></tr>
 *   <tr><td>{@code Oct-Apr}, {@code 22:00-07:00}</td><td>a range of them, with both ends</td></tr>
 *   <tr><td>{@code ..2023-04}, {@code 2024-05..}, {@code 2020-04..2020-06}</td><td>one stretch of dates or positions</td></tr>
 *   <tr><td>{@code open:0}</td><td>the rows in which a column has a value</td></tr>
 * </table>
 *
 * @since 1.2.0
 */
public final class Closure {
    private static final Pattern FLAG = Pattern.compile("(.+):(-?\\d{1,9}(?:\\.\\d{1,9})?)", Pattern.DOTALL);

    private final String text;
    private final @Nullable String column;
    private final Function<TimeSeries, IntPredicate> times;

    private Closure(String text, @Nullable String column, Function<TimeSeries, IntPredicate> times) {
        this.text = text;
        this.column = column;
        this.times = times;
    }

    /**
     * Reads one of the forms above. A column's name may be in double quotes.
     *
     * @param text the times
     * @return the closure
     * @throws ResiduaException if the text has none of the forms
     */
    public static Closure parse(String text) {
        String bare = text.strip();
        Optional<Closure> byTime = Recurrence.parse(bare)
                .map(found -> new Closure(found.toString(), null, found::timesIn))
                .or(() -> DateRange.parse(bare).map(found -> new Closure(found.toString(), null, found::timesIn)));
        if (byTime.isPresent()) {
            return byTime.get();
        }
        Matcher flag = FLAG.matcher(bare);
        if (!flag.matches()) {
            throw new ResiduaException("cannot read the closed times '" + text + "': write them like Sun, Oct-Apr,"
                    + " 22:00-07:00, Dec25, season3, ..2023-04, or open:0 for a column");
        }
        return where(Notation.unquoted(flag.group(1)).orElse(flag.group(1)), Double.parseDouble(flag.group(2)));
    }

    /**
     * Returns the rows in which a column has a value.
     *
     * @param column the name of a covariate of the series
     * @param value the value that marks a row as closed
     * @return the closure
     */
    public static Closure where(String column, double value) {
        String name = Notation.quotedIf(!column.matches("\\p{L}[\\p{L}_]*"), column);
        return new Closure(name + ":" + Notation.exact(value), column, series -> flagged(series, column, value));
    }

    private static IntPredicate flagged(TimeSeries series, String column, double value) {
        double[] flags = series.covariate(column)
                .orElseThrow(() -> new ResiduaException(
                        "the closed times are marked by the column '" + column + "', which the series lacks"));
        return t -> {
            boolean isKnown = t < flags.length && !Double.isNaN(flags[t]);
            if (!isKnown && t >= series.length()) {
                throw new ResiduaException("the column '" + column + "' has no value at " + series.describe(t)
                        + ", so the forecast cannot know whether that time is closed");
            }
            return isKnown && flags[t] == value;
        };
    }

    /**
     * Returns the column that marks the times.
     *
     * @return its name, if the times are marked by one
     */
    public Optional<String> column() {
        return Optional.ofNullable(column);
    }

    IntPredicate timesIn(TimeSeries series) {
        return times.apply(series);
    }

    /** Returns these times with any positions turned into the dates that they have in a series. */
    Closure datedBy(TimeSeries series) {
        return DateRange.parse(text)
                .map(range -> parse(range.datedBy(series).toString()))
                .orElse(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Closure that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return text;
    }
}
