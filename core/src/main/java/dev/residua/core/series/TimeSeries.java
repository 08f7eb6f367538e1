package dev.residua.core.series;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.ResiduaException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Evenly spaced observations, with {@code NaN} for a gap, optional dates and optional covariates. Immutable.
 *
 * @since 1.0
 */
public final class TimeSeries {
    private static final int MAX_PERIOD = 10_000;
    private static final Pattern POSITION = Pattern.compile("0*[1-9]\\d{0,8}");

    private final String name;
    private final double[] values;
    private final int period;
    private final @Nullable Timeline timeline;
    private final Map<String, double[]> covariates;
    private final Origin origin;

    private TimeSeries(
            String name,
            double[] values,
            int period,
            @Nullable Timeline timeline,
            Map<String, double[]> covariates,
            Origin origin) {
        this.name = name;
        this.values = values;
        this.period = period;
        this.timeline = timeline;
        this.covariates = covariates;
        this.origin = origin.ofLength(values.length);
    }

    /**
     * Returns an undated series named "value", with period 1.
     *
     * @throws ResiduaException if a value is infinite
     */
    public static TimeSeries of(double... values) {
        return new TimeSeries("value", new double[0], 1, null, Map.of(), Origin.PLAIN).withValues(values);
    }

    /** Returns this series under another name. */
    public TimeSeries withName(String name) {
        return new TimeSeries(name, values, period, timeline, covariates, origin);
    }

    /**
     * Returns a series with other values and the same name, dates, period and covariates.
     *
     * @throws ResiduaException if a value is infinite
     */
    public TimeSeries withValues(double... values) {
        return new TimeSeries(name, finiteCopy(values, "the value"), period, timeline, covariates, origin);
    }

    /**
     * Returns this series with the number of observations in a seasonal cycle; 1 means none.
     *
     * @throws ResiduaException unless the period is from 1 to 10,000
     */
    public TimeSeries withPeriod(int period) {
        if (period < 1 || period > MAX_PERIOD) {
            throw new ResiduaException("the period must be from 1 to " + MAX_PERIOD + ", not " + period);
        }
        return new TimeSeries(name, values, period, timeline, covariates, origin);
    }

    /** Returns this series with dates and their natural period, which a later {@link #withPeriod} overrides. */
    public TimeSeries withTimeline(Timeline timeline) {
        return new TimeSeries(name, values, timeline.naturalPeriod(), timeline, covariates, origin);
    }

    /** Returns this series with a column that a model may regress on. Values past the end serve forecasts. */
    public TimeSeries withCovariate(String name, double... values) {
        Map<String, double[]> more = new LinkedHashMap<>(covariates);
        more.put(name, finiteCopy(values, "column '" + name + "'"));
        return new TimeSeries(this.name, this.values, period, timeline, more, origin);
    }

    /** Returns the observations from {@code from} up to but excluding {@code to}. Covariates keep their future. */
    public TimeSeries slice(int from, int to) {
        Objects.checkFromToIndex(from, to, values.length);
        Map<String, double[]> shifted = new LinkedHashMap<>();
        covariates.forEach((key, column) ->
                shifted.put(key, Arrays.copyOfRange(column, Math.min(from, column.length), column.length)));
        Timeline later = timeline == null ? null : timeline.from(from);
        return new TimeSeries(
                name,
                Arrays.copyOfRange(values, from, to),
                period,
                later,
                shifted,
                origin.map(all -> Arrays.copyOfRange(all, from, to)));
    }

    /**
     * Returns this series begun so many steps earlier, with gaps there in the values and the covariates.
     *
     * @throws IllegalArgumentException if the count is negative
     * @since 1.1
     */
    public TimeSeries withLeadingGaps(int count) {
        checkArgument(count >= 0, "the number of gaps cannot be negative: %s", count);
        Map<String, double[]> shifted = new LinkedHashMap<>();
        covariates.forEach((key, column) -> shifted.put(key, afterGaps(count, column)));
        return new TimeSeries(
                name,
                afterGaps(count, values),
                period,
                timeline == null ? null : timeline.from(-count),
                shifted,
                origin.map(all -> afterGaps(count, all)));
    }

    private static double[] afterGaps(int count, double[] column) {
        double[] longer = new double[count + column.length];
        Arrays.fill(longer, 0, count, Double.NaN);
        System.arraycopy(column, 0, longer, count, column.length);
        return longer;
    }

    /**
     * Returns this series marked as percentages, as a reader does where the values carry % signs.
     *
     * @since 1.2.0
     */
    public TimeSeries asPercentages() {
        return new TimeSeries(name, values, period, timeline, covariates, origin.asPercentages());
    }

    /**
     * Returns whether the values are {@linkplain #asPercentages() marked} as percentages.
     *
     * @since 1.2.0
     */
    public boolean isPercentages() {
        return origin.percentages();
    }

    /**
     * Returns this series with gaps at some indices. {@link #asRecorded()} gives their values back.
     *
     * @param indices those to leave out
     * @return this very series if they are all gaps already
     * @since 1.2.0
     */
    public TimeSeries withGapsAt(IntPredicate indices) {
        double[] kept = new double[values.length];
        Arrays.setAll(kept, t -> indices.test(t) ? Double.NaN : values[t]);
        return Arrays.equals(kept, values)
                ? this
                : new TimeSeries(name, kept, period, timeline, covariates, origin.keeping(asRecorded().values));
    }

    /**
     * Takes the values as a running total, and returns what each step added. The first has none, nor has one after a gap.
     * {@link #asRecorded()} gives the totals back.
     *
     * @return this very series if it holds such increments already
     * @since 1.2.0
     */
    public TimeSeries increments() {
        if (origin.increments()) {
            return this;
        }
        double[] totals = asRecorded().values;
        double[] added = new double[values.length];
        Arrays.setAll(added, t -> t == 0 || Double.isNaN(values[t]) ? Double.NaN : values[t] - totals[t - 1]);
        return new TimeSeries(
                name, finiteCopy(added, "the increment"), period, timeline, covariates, origin.ofTotals(totals));
    }

    /**
     * Returns the series as it was before {@link #withGapsAt} or {@link #increments()}, by which a model prepares it.
     *
     * @return this very series if neither has changed it
     * @since 1.2.0
     */
    public TimeSeries asRecorded() {
        double[] recorded = origin.restore(values);
        return recorded == values ? this : new TimeSeries(name, recorded, period, timeline, covariates, origin.plain());
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the number of time points, gaps included. */
    public int length() {
        return values.length;
    }

    /** Returns the number of time points that have a value. */
    public int observedCount() {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** Returns one value, {@code NaN} at a gap. */
    public double value(int index) {
        return values[index];
    }

    /** Returns a copy of the values. */
    public double[] values() {
        return values.clone();
    }

    /** Returns the number of observations in a seasonal cycle; 1 means none. */
    public int period() {
        return period;
    }

    /** Returns the dates, if there are any. */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
    }

    /** Returns the names of the covariates. */
    public List<String> covariateNames() {
        return List.copyOf(covariates.keySet());
    }

    /** Returns a copy of a covariate, if there is one of that name. */
    public Optional<double[]> covariate(String name) {
        return Optional.ofNullable(covariates.get(name)).map(double[]::clone);
    }

    /** Returns the date at an index, which may lie past the end, or without dates its 1-based position. */
    public String label(int index) {
        return timeline == null ? Integer.toString(index + 1) : timeline.label(index);
    }

    /** Returns an index as a sentence would name it: {@code 1951-05 (position 29)} or {@code position 29}. */
    public String describe(int index) {
        String position = "position " + (index + 1);
        return timeline == null ? position : timeline.label(index) + " (" + position + ")";
    }

    /**
     * Returns the index of a date as {@link #label} writes it or, failing that, of a 1-based position. It is negative
     * for a date before the series, and may lie past its end. In yearly data a number of four digits is a year.
     *
     * @since 1.1
     */
    public OptionalInt locate(String dateOrPosition) {
        OptionalInt dated = timeline == null ? OptionalInt.empty() : timeline.signedIndexOf(dateOrPosition);
        boolean isYear = timeline != null && timeline.frequency() == Frequency.YEARLY && dateOrPosition.length() == 4;
        return dated.isEmpty() && !isYear && POSITION.matcher(dateOrPosition).matches()
                ? OptionalInt.of(Integer.parseInt(dateOrPosition) - 1)
                : dated;
    }

    /**
     * Returns the season of an index, from 0 to below the period. With dates, season 0 is January, Monday or midnight;
     * without, it is that of the first observation.
     *
     * @since 1.1
     */
    public int season(int index) {
        return Math.floorMod(timeline == null ? index : timeline.ordinal(index), period);
    }

    /**
     * Returns the season of an index as a sentence would name it: {@code December}, {@code Q4}, {@code Mondays},
     * {@code 06:00} or, where the period is no cycle of the calendar, {@code season 3 of 11}.
     *
     * @since 1.1
     */
    public String seasonName(int index) {
        return SeasonNames.of(this, index);
    }

    private double[] finiteCopy(double[] column, String what) {
        double[] copy = column.clone();
        for (int t = 0; t < copy.length; t++) {
            if (Double.isInfinite(copy[t])) {
                throw new ResiduaException(what + " at " + describe(t) + " is infinite");
            }
        }
        return copy;
    }

    @Override
    public String toString() {
        return name + " (n = " + values.length + ", period " + period + ")";
    }
}
