package dev.residua.core.series;

import dev.residua.core.ResiduaException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The residuals of any kind of model, with what the checks need to know about that model. Use it to check a model that
 * Residua cannot fit, such as exponential smoothing or a neural network. Immutable.
 *
 * <pre>{@code
 * Random random = new Random(1);
 * double[] errors = new double[120];
 * Arrays.setAll(errors, t -> random.nextGaussian()); // in place of the errors of your own model
 * Residuals residuals = Residuals.of(errors).withPeriod(12).withFittedParameters(2);
 * System.out.println(Diagnostics.discover().run(residuals).verdict());
 * }</pre>
 *
 * <p>A time without a residual holds {@code NaN}. The residuals can be read in three ways: {@link #asSeries()} keeps
 * every time of the series, {@link #values()} drops the gaps at either end, and {@link #observed()} drops all gaps.
 *
 * @since 1.0
 */
public final class Residuals {
    private final TimeSeries series;
    private final int fittedParameters;
    private final double @Nullable [] fittedValues;
    private final int offset;
    private final int end;
    private final int count;

    private Residuals(TimeSeries series, int fittedParameters, double @Nullable [] fittedValues) {
        this.series = series;
        this.fittedParameters = fittedParameters;
        this.fittedValues = fittedValues;
        int first = 0;
        int last = series.length();
        while (first < last && Double.isNaN(series.value(first))) {
            first++;
        }
        while (last > first && Double.isNaN(series.value(last - 1))) {
            last--;
        }
        this.offset = first;
        this.end = last;
        this.count = series.observedCount();
    }

    /**
     * Creates residuals without dates, with period 1 and no fitted parameters.
     *
     * @param values the residuals, oldest first, with {@code NaN} for a gap
     * @return the residuals
     * @throws ResiduaException if a value is infinite
     */
    public static Residuals of(double... values) {
        return of(TimeSeries.of(values).withName("residuals"));
    }

    /**
     * Creates residuals that have the values, name, dates and period of a series. With dates, the checks can look for
     * calendar effects.
     *
     * @param series a series whose values are residuals
     * @return the residuals, with no fitted parameters
     */
    public static Residuals of(TimeSeries series) {
        return new Residuals(series, 0, null);
    }

    /**
     * Sets the number of observations in a seasonal cycle.
     *
     * @param period for example 12 for months in a year, or 1 for no seasons
     * @return a copy with that period
     * @throws ResiduaException unless the period is from 1 to 10,000
     */
    public Residuals withPeriod(int period) {
        return new Residuals(series.withPeriod(period), fittedParameters, fittedValues);
    }

    /**
     * Sets the number of estimated parameters that describe dependence over time. Tests such as Ljung-Box lose that
     * many degrees of freedom.
     *
     * @param fittedParameters the number of estimated ARMA coefficients or smoothing parameters; means and regressors
     *     do not count
     * @return a copy with that number
     * @throws ResiduaException if the number is negative
     */
    public Residuals withFittedParameters(int fittedParameters) {
        if (fittedParameters < 0) {
            throw new ResiduaException("the number of fitted parameters cannot be negative: " + fittedParameters);
        }
        return new Residuals(series, fittedParameters, fittedValues);
    }

    /**
     * Adds the model's predictions, so that checks can see whether the variance grows with the level.
     *
     * @param fitted one prediction for each index of {@link #asSeries()}, or one for each element of
     *     {@link #observed()}
     * @return a copy with those predictions
     * @throws ResiduaException if their number matches neither, or a residual has no finite prediction
     */
    public Residuals withFittedValues(double... fitted) {
        if (fitted.length == count && count < series.length()) {
            double[] aligned = series.values();
            int[] indices = observedIndices();
            for (int i = 0; i < count; i++) {
                aligned[indices[i]] = fitted[i];
            }
            return withFittedValues(aligned);
        }
        if (fitted.length != series.length()) {
            throw new ResiduaException(
                    "there are " + fitted.length + " fitted values for " + series.length() + " residuals");
        }
        for (int t = offset; t < end; t++) {
            if (!Double.isFinite(fitted[t]) && !Double.isNaN(series.value(t))) {
                throw new ResiduaException("the residual at " + series.describe(t) + " has no fitted value");
            }
        }
        return new Residuals(series, fittedParameters, fitted.clone());
    }

    /**
     * Divides each residual by its own standard deviation, such as one from a GARCH model that was fitted elsewhere.
     * The results are then rescaled to the root mean square that the residuals had before.
     *
     * @param deviations one standard deviation for each index of {@link #asSeries()}
     * @return the standardised residuals
     * @throws ResiduaException if their number is wrong, or a residual has no finite standard deviation above 0
     * @since 1.1
     */
    public Residuals standardisedBy(double... deviations) {
        if (deviations.length != series.length()) {
            throw new ResiduaException(
                    "there are " + deviations.length + " standard deviations for " + series.length() + " residuals");
        }
        double[] values = series.values();
        double before = 0;
        double after = 0;
        for (int t : observedIndices()) {
            if (!(deviations[t] > 0 && Double.isFinite(deviations[t]))) {
                throw new ResiduaException(
                        "the residual at " + series.describe(t) + " needs a standard deviation above 0");
            }
            before = Math.hypot(before, values[t]);
            values[t] /= deviations[t];
            after = Math.hypot(after, values[t]);
        }
        double scale = after > 0 ? before / after : 1;
        Arrays.setAll(values, t -> scale * values[t]);
        return withValues(values);
    }

    /**
     * Replaces the residuals, and keeps their dates, period, fitted parameters and predictions.
     *
     * @param values one residual for each index of {@link #asSeries()}, with {@code NaN} for a gap
     * @return a copy with those values
     * @throws ResiduaException if a value is infinite, or there are predictions and they do not match the new values
     */
    public Residuals withValues(double... values) {
        Residuals other = new Residuals(series.withValues(values), fittedParameters, null);
        return fittedValues == null ? other : other.withFittedValues(fittedValues);
    }

    /**
     * Returns the residuals at the indices of the series that they came from.
     *
     * @return a series with {@code NaN} wherever there is no residual
     */
    public TimeSeries asSeries() {
        return series;
    }

    /**
     * Returns the number of residuals.
     *
     * @return their number, not counting gaps
     */
    public int count() {
        return count;
    }

    /**
     * Returns where the residuals begin. Differencing, for example, leaves the first observations without one.
     *
     * @return the index in the series of the first residual
     */
    public int offset() {
        return offset;
    }

    /**
     * Returns whether any residual is missing.
     *
     * @return true if there is a gap between the first residual and the last
     */
    public boolean hasGaps() {
        return count < end - offset;
    }

    /**
     * Returns the residuals from the first to the last. Element i belongs to index {@code offset() + i} of the series.
     *
     * @return a new array, with {@code NaN} at gaps
     */
    public double[] values() {
        return Arrays.copyOfRange(series.values(), offset, end);
    }

    /**
     * Returns the residuals without their gaps, for statistics that ignore the order of time.
     *
     * @return a new array of {@link #count()} values
     */
    public double[] observed() {
        return withoutGaps(series.values());
    }

    /**
     * Returns where each element of {@link #observed()} lies in the series.
     *
     * @return a new array of rising indices
     */
    public int[] observedIndices() {
        int[] indices = new int[count];
        int next = 0;
        for (int t = offset; t < end; t++) {
            if (!Double.isNaN(series.value(t))) {
                indices[next++] = t;
            }
        }
        return indices;
    }

    /**
     * Returns the model's predictions.
     *
     * @return a new array with one prediction for each element of {@link #observed()}, or nothing if they were not
     *     given
     */
    public Optional<double[]> fittedValues() {
        return Optional.ofNullable(fittedValues).map(this::withoutGaps);
    }

    /**
     * Returns the number of observations in a seasonal cycle.
     *
     * @return the period, which is 1 if there are no seasons
     */
    public int period() {
        return series.period();
    }

    /**
     * Returns the number of estimated ARMA coefficients.
     *
     * @return the number given to {@link #withFittedParameters}, which is 0 by default
     */
    public int fittedParameters() {
        return fittedParameters;
    }

    private double[] withoutGaps(double[] aligned) {
        double[] kept = new double[count];
        int next = 0;
        for (int t = offset; t < end; t++) {
            if (!Double.isNaN(series.value(t))) {
                kept[next++] = aligned[t];
            }
        }
        return kept;
    }
}
