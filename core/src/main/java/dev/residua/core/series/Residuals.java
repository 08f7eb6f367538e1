package dev.residua.core.series;

import dev.residua.core.ResiduaException;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The residuals of any model, with what checks need to know about it. Immutable.
 *
 * <p>Element i of {@link #values()} belongs to index {@code offset() + i} of the series.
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

    /** Returns undated residuals with period 1 and no fitted parameters; {@code NaN} is a gap. */
    public static Residuals of(double... values) {
        return of(TimeSeries.of(values).withName("residuals"));
    }

    /** Returns residuals with the values, name, dates and period of a series. */
    public static Residuals of(TimeSeries series) {
        return new Residuals(series, 0, null);
    }

    /** Returns these residuals with the number of observations in a seasonal cycle. */
    public Residuals withPeriod(int period) {
        return new Residuals(series.withPeriod(period), fittedParameters, fittedValues);
    }

    /** Returns these residuals with the number of estimated ARMA coefficients; means and regressors do not count. */
    public Residuals withFittedParameters(int fittedParameters) {
        if (fittedParameters < 0) {
            throw new ResiduaException("the number of fitted parameters cannot be negative: " + fittedParameters);
        }
        return new Residuals(series, fittedParameters, fittedValues);
    }

    /**
     * Returns these residuals with the model's prediction at each index of {@link #asSeries()}, or for each element of
     * {@link #observed()} as {@link #fittedValues()} gives them.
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
     * Returns these residuals standardised by their conditional standard deviations, one for each index of {@link
     * #asSeries()}, as a GARCH model fitted elsewhere gives them. Their root mean square is kept.
     *
     * @throws ResiduaException unless every residual has one above zero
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

    /** Returns other residuals for the same indices of {@link #asSeries()}, with all else kept. */
    public Residuals withValues(double... values) {
        Residuals other = new Residuals(series.withValues(values), fittedParameters, null);
        return fittedValues == null ? other : other.withFittedValues(fittedValues);
    }

    /** Returns the residuals in line with the series: {@code NaN} wherever it has no residual. */
    public TimeSeries asSeries() {
        return series;
    }

    /** Returns the number of residuals, gaps excluded. */
    public int count() {
        return count;
    }

    /** Returns the index in the series of the first residual. */
    public int offset() {
        return offset;
    }

    /** Returns whether a gap lies between the first residual and the last. */
    public boolean hasGaps() {
        return count < end - offset;
    }

    /** Returns the residuals from the first to the last, with {@code NaN} at gaps. */
    public double[] values() {
        return Arrays.copyOfRange(series.values(), offset, end);
    }

    /** Returns the residuals with gaps closed, for statistics that ignore time. */
    public double[] observed() {
        return withoutGaps(series.values());
    }

    /** Returns the index in the series of each element of {@link #observed()}. */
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

    /** Returns the prediction that goes with each element of {@link #observed()}, if they are known. */
    public Optional<double[]> fittedValues() {
        return Optional.ofNullable(fittedValues).map(this::withoutGaps);
    }

    /** Returns the number of observations in a seasonal cycle; 1 means none. */
    public int period() {
        return series.period();
    }

    /** Returns the number of estimated ARMA coefficients. */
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
