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
 * Observations at evenly spaced times, with optional dates and optional covariates. A missing value, or gap, is
 * {@code NaN}. A covariate is a further column of numbers that a model may use as a regressor.
 *
 * <pre>{@code
 * TimeSeries sales = TimeSeries.of(112, 118, Double.NaN, 129, 121, 135)
 *         .withName("sales")
 *         .withTimeline(Timeline.monthly(2024, 1))
 *         .withCovariate("price", 9.5, 9.5, 9.9, 9.9, 9.9, 8.5, 8.5);
 * System.out.println(sales.period()); // 12
 * System.out.println(sales.describe(2)); // 2024-03 (position 3)
 * }</pre>
 *
 * <p>Indices start at 0, while the positions that are shown to users start at 1. A series is immutable: it copies the
 * arrays that it is given and those that it returns.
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
     * Creates a series named "value", without dates and with period 1.
     *
     * @param values the observations, oldest first, with {@code NaN} for a gap
     * @return the series
     * @throws ResiduaException if a value is infinite
     */
    public static TimeSeries of(double... values) {
        return new TimeSeries("value", new double[0], 1, null, Map.of(), Origin.PLAIN).withValues(values);
    }

    /**
     * Names the series. Reports show this name alone, even if the series was read from a file.
     *
     * @param name any text
     * @return a copy with that name
     */
    public TimeSeries withName(String name) {
        return new TimeSeries(name, values, period, timeline, covariates, origin.from(""));
    }

    /**
     * Says which file the series was read from. That changes only its {@linkplain #title title}.
     *
     * @param fileName the name of the file without its folder, such as {@code shops.csv}
     * @return a copy with that source
     * @since 1.2.0
     */
    public TimeSeries withSource(String fileName) {
        return new TimeSeries(name, values, period, timeline, covariates, origin.from(fileName));
    }

    /**
     * Replaces the values, and keeps the name, dates, period and covariates.
     *
     * @param values the new observations, of any number, with {@code NaN} for a gap
     * @return a copy with those values
     * @throws ResiduaException if a value is infinite
     */
    public TimeSeries withValues(double... values) {
        return new TimeSeries(name, finiteCopy(values, "the value"), period, timeline, covariates, origin);
    }

    /**
     * Sets the number of observations in a seasonal cycle.
     *
     * @param period for example 12 for months in a year, 7 for days in a week, or 1 for no seasons
     * @return a copy with that period
     * @throws ResiduaException unless the period is from 1 to 10,000
     */
    public TimeSeries withPeriod(int period) {
        if (period < 1 || period > MAX_PERIOD) {
            throw new ResiduaException("the period must be from 1 to " + MAX_PERIOD + ", not " + period);
        }
        return new TimeSeries(name, values, period, timeline, covariates, origin);
    }

    /**
     * Gives the series dates. This also sets the period to the natural one for those dates, so call {@link #withPeriod}
     * afterwards if you want another.
     *
     * @param timeline the date of the first observation, and the step between observations
     * @return a copy with those dates
     */
    public TimeSeries withTimeline(Timeline timeline) {
        return new TimeSeries(name, values, timeline.naturalPeriod(), timeline, covariates, origin);
    }

    /**
     * Adds a column that a model may use as a regressor. It replaces any column of the same name.
     *
     * @param name the name by which a model refers to the column
     * @param values one value for each observation, followed by any future values that forecasts will need
     * @return a copy with that column
     * @throws ResiduaException if a value is infinite
     */
    public TimeSeries withCovariate(String name, double... values) {
        Map<String, double[]> more = new LinkedHashMap<>(covariates);
        more.put(name, finiteCopy(values, "column '" + name + "'"));
        return new TimeSeries(this.name, this.values, period, timeline, more, origin);
    }

    /**
     * Returns a part of the series, with its dates. The covariates keep their values after the end of that part, so
     * that it can be forecast.
     *
     * @param from the index of the first observation to keep
     * @param to the index after the last one to keep
     * @return the shorter series
     * @throws IndexOutOfBoundsException unless 0 ≤ from ≤ to ≤ {@link #length()}
     */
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
     * Makes the series start earlier. The values and the covariates have gaps at the new times.
     *
     * @param count the number of steps to add before the first observation
     * @return the longer series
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
     * Marks the values as percentages, as a reader of files does when they carry % signs. The values themselves do not
     * change.
     *
     * @return a copy with that mark
     * @since 1.2.0
     */
    public TimeSeries asPercentages() {
        return new TimeSeries(name, values, period, timeline, covariates, origin.asPercentages());
    }

    /**
     * Returns whether the values are known to be percentages.
     *
     * @return true if they were marked by {@link #asPercentages()}
     * @since 1.2.0
     */
    public boolean isPercentages() {
        return origin.percentages();
    }

    /**
     * Turns some observations into gaps. {@link #asRecorded()} gives their values back.
     *
     * @param indices accepts the index of each observation to leave out
     * @return a copy with those gaps, or this series if they are all gaps already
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
     * Treats the values as a running total, and returns what each step added to it. The first observation has no
     * increment, and neither has one that follows a gap. {@link #asRecorded()} gives the totals back.
     *
     * @return the increments, or this series if it came from this method already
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
     * Undoes {@link #withGapsAt} and {@link #increments()}, which a model may have applied before it was fitted.
     *
     * @return the series with its original values, or this series if neither method has changed it
     * @since 1.2.0
     */
    public TimeSeries asRecorded() {
        double[] recorded = origin.restore(values);
        return recorded == values ? this : new TimeSeries(name, recorded, period, timeline, covariates, origin.plain());
    }

    /**
     * Returns the name by which JSON, CSV, batches and saved models know the series.
     *
     * @return the name, which is "value" unless another was given
     */
    public String name() {
        return name;
    }

    /**
     * Returns the heading of a report on this series.
     *
     * @return the {@linkplain #withSource source} and the name, as in "shops (north)"; the source alone if the name
     *     says nothing, as "value" does; or the name alone if there is no source
     * @since 1.2.0
     */
    public String title() {
        return origin.titleOf(name);
    }

    /**
     * Returns the number of time points.
     *
     * @return the number of values and gaps together
     */
    public int length() {
        return values.length;
    }

    /**
     * Returns the number of time points that have a value.
     *
     * @return the length, less the number of gaps
     */
    public int observedCount() {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /**
     * Returns one observation.
     *
     * @param index its index, from 0
     * @return the value, or {@code NaN} at a gap
     * @throws IndexOutOfBoundsException unless the index lies within the series
     */
    public double value(int index) {
        return values[index];
    }

    /**
     * Returns all the observations.
     *
     * @return a new array, oldest first, with {@code NaN} at gaps
     */
    public double[] values() {
        return values.clone();
    }

    /**
     * Returns the number of observations in a seasonal cycle.
     *
     * @return the period, which is 1 if there are no seasons
     */
    public int period() {
        return period;
    }

    /**
     * Returns the dates of the observations.
     *
     * @return the timeline, or nothing if the series has no dates
     */
    public Optional<Timeline> timeline() {
        return Optional.ofNullable(timeline);
    }

    /**
     * Returns the names of the covariates.
     *
     * @return an unmodifiable list, in the order in which they were added
     */
    public List<String> covariateNames() {
        return List.copyOf(covariates.keySet());
    }

    /**
     * Looks up a covariate.
     *
     * @param name its exact name
     * @return a new array of its values, including future ones, or nothing if there is no such column
     */
    public Optional<double[]> covariate(String name) {
        return Optional.ofNullable(covariates.get(name)).map(double[]::clone);
    }

    /**
     * Returns a short name for a time point, as a table shows it.
     *
     * @param index the index of the time point, which may lie past the end of the series
     * @return its date, such as {@code 1951-05}, or its position from 1 if the series has no dates
     */
    public String label(int index) {
        return timeline == null ? Integer.toString(index + 1) : timeline.label(index);
    }

    /**
     * Returns a name for a time point, as a sentence would give it.
     *
     * @param index the index of the time point, which may lie past the end of the series
     * @return text such as {@code 1951-05 (position 29)}, or {@code position 29} if the series has no dates
     */
    public String describe(int index) {
        String position = "position " + (index + 1);
        return timeline == null ? position : timeline.label(index) + " (" + position + ")";
    }

    /**
     * Finds the index of a date or a position. In yearly data, a number of four digits is taken as a year.
     *
     * @param dateOrPosition a date as {@link #label} writes it, or a position counted from 1
     * @return the index, which is negative for a date before the series and may lie past its end; or nothing if the
     *     text is neither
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
     * Returns the season of a time point. With dates, season 0 is January, Monday or midnight. Without dates, it is the
     * season of the first observation.
     *
     * @param index the index of the time point, which may lie outside the series
     * @return a number from 0 to the period less 1
     * @since 1.1
     */
    public int season(int index) {
        return Math.floorMod(timeline == null ? index : timeline.ordinal(index), period);
    }

    /**
     * Returns the season of a time point, as a sentence would name it.
     *
     * @param index the index of the time point
     * @return text such as {@code December}, {@code Q4}, {@code Mondays} or {@code 06:00}, or {@code season 3 of 11} if
     *     the period is not a cycle of the calendar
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
