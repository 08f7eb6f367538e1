package dev.residua.core.model;

import com.google.common.base.Strings;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One stretch of a {@link Closure}, from a date or position to another. Both count, and an empty one is no limit. */
record DateRange(String from, String to) {
    private static final String END = "(\\d{1,9}|\\d{4}-Q[1-4]|\\d{4}-[\\dT:Z+-]+)?";
    private static final Pattern RANGE = Pattern.compile(END + "\\.\\." + END);
    private static final Pattern ONE_DATE = Pattern.compile("\\d{4}-[Q\\d][\\dT:Z+-]*");
    private static final Pattern WHOLE_DAYS = Pattern.compile("\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01]))?)?");

    DateRange {
        if (endsBeforeItBegins(from, to)) {
            throw new ResiduaException("the closed times " + from + ".." + to + " end before they begin");
        }
    }

    /** Only ends of one form can be compared without a series. A time of day may have an offset. */
    private static boolean endsBeforeItBegins(String from, String to) {
        return from.replaceAll("\\d", "0").equals(to.replaceAll("\\d", "0"))
                && !from.contains("T")
                && from.compareTo(to) > 0;
    }

    static Optional<DateRange> parse(String text) {
        if (ONE_DATE.matcher(text).matches()) {
            return Optional.of(new DateRange(text, text));
        }
        Matcher ends = RANGE.matcher(text);
        return ends.matches() && !text.equals("..")
                ? Optional.of(new DateRange(Strings.nullToEmpty(ends.group(1)), Strings.nullToEmpty(ends.group(2))))
                : Optional.empty();
    }

    IntPredicate timesIn(TimeSeries series) {
        IntUnaryOperator sinceStart = from.isEmpty() ? t -> 0 : side(series, from);
        IntUnaryOperator sinceEnd = to.isEmpty() ? t -> 0 : side(series, to);
        return t -> sinceStart.applyAsInt(t) >= 0 && sinceEnd.applyAsInt(t) <= 0;
    }

    DateRange datedBy(TimeSeries series) {
        return new DateRange(dated(series, from), dated(series, to));
    }

    private String dated(TimeSeries series, String end) {
        return end.isEmpty() || namesDays(series, end) ? end : series.label(index(series, end));
    }

    /** Gives an index a sign: whether it lies before an end, within it, or after it. A year or month holds all its days. */
    private IntUnaryOperator side(TimeSeries series, String end) {
        if (namesDays(series, end) && !isLabel(series, end)) {
            Timeline dates = series.timeline().orElseThrow();
            return t -> dates.dateTime(t)
                    .toLocalDate()
                    .toString()
                    .substring(0, end.length())
                    .compareTo(end);
        }
        int index = index(series, end);
        return t -> Integer.compare(t, index);
    }

    private static boolean isLabel(TimeSeries series, String end) {
        return series.locate(end).stream().anyMatch(index -> series.label(index).equals(end));
    }

    private static boolean namesDays(TimeSeries series, String end) {
        return series.timeline().isPresent() && WHOLE_DAYS.matcher(end).matches();
    }

    private int index(TimeSeries series, String end) {
        return series.locate(end)
                .orElseThrow(() -> new ResiduaException("in the closed times " + this + ", " + end
                        + " is not a date or position of the series, which runs from " + series.label(0) + " to "
                        + series.label(series.length() - 1)));
    }

    @Override
    public String toString() {
        return from.equals(to) && ONE_DATE.matcher(from).matches() ? from : from + ".." + to;
    }
}
