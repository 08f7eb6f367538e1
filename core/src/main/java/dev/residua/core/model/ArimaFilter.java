package dev.residua.core.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.ResiduaException;
import org.jspecify.annotations.Nullable;

/**
 * The exact one-step predictor of an ARIMA process for a series of a given length and gaps. Immutable.
 *
 * <p>It is a linear map W from undifferenced values to uncorrelated residuals of variance σ², so generalised least
 * squares is ordinary least squares on whitened columns. Every array is as long as the series. There is no residual at
 * a gap or at the d + sD observations that fix the starting levels. A pass costs O(n·r), r being the longest lag.
 *
 * @since 1.0
 */
public final class ArimaFilter {
    private final LagPolynomial ar;
    private final LagPolynomial differencing;
    private final int size;
    private final boolean[] observed;
    /** The index of the first prediction; {@code gains} starts there. */
    private final int first;

    private final Gain[] gains;
    /** One over the standard deviation of the prediction error, or zero where there is no residual. */
    private final double[] weights;

    private ArimaFilter(ArimaProcess process, double[] values) {
        ar = new LagPolynomial(process.arPolynomial());
        differencing = new LagPolynomial(process.differencingPolynomial());
        size = Math.max(ar.degree + 1, process.maPolynomial().length);
        int n = values.length;
        observed = new boolean[n];
        int start = n;
        for (int t = n - 1; t >= 0; t--) {
            observed[t] = !Double.isNaN(values[t]);
            start = observed[t] ? t : start;
        }
        first = Math.min(n, start + differencing.degree);
        GapUncertainty uncertainty = new GapUncertainty(ar, differencing, size);
        for (int t = start; t < first; t++) {
            if (!observed[t]) {
                uncertainty.addStartingGap(t);
            }
        }
        CompleteGains complete = new CompleteGains(process, ar, size);
        gains = new Gain[n - first];
        weights = new double[n];
        for (int t = first; t < n; t++) {
            gains[t - first] = uncertainty.correct(complete.next(), t, observed[t]);
            weights[t] = observed[t] ? 1 / Math.sqrt(gains[t - first].variance()) : 0;
        }
    }

    /**
     * Returns the filter for series that are as long as {@code values} and have gaps where it has {@code NaN}.
     *
     * @throws ResiduaException if the differenced process is not stationary
     */
    public static ArimaFilter of(ArimaProcess process, double[] values) {
        if (!process.isStationary()) {
            throw new ResiduaException("the autoregressive coefficients are not stationary");
        }
        return new ArimaFilter(process, values);
    }

    /** Returns whether there is a residual at an index. */
    public boolean hasResidual(int index) {
        return weights[index] > 0;
    }

    /** Returns the number of residuals. */
    public int residualCount() {
        int count = 0;
        for (double weight : weights) {
            count += weight > 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns the variance of the error in predicting an index from those before, over σ²; infinite if unknown. */
    public double relativeVariance(int index) {
        return index < first ? Double.POSITIVE_INFINITY : gains[index - first].variance();
    }

    /** Returns the sum of the logs of the residuals' relative variances. */
    public double logDeterminant() {
        double sum = 0;
        double product = 1;
        for (double weight : weights) {
            product *= weight > 0 ? weight : 1;
            if (product < 1e-100 || product > 1e100) {
                sum += Math.log(product);
                product = 1;
            }
        }
        return -2 * (sum + Math.log(product));
    }

    /** Returns Wx: the scaled prediction errors, and zero where there is no residual. Values at gaps are ignored. */
    public double[] whiten(double[] x) {
        double[] residuals = predict(x);
        for (int t = 0; t < residuals.length; t++) {
            residuals[t] = weights[t] > 0 ? (x[t] - residuals[t]) * weights[t] : 0;
        }
        return residuals;
    }

    /** Returns the prediction of each value, at gaps too, from those before it; zero for the starting levels. */
    public double[] predict(double[] x) {
        return run(x.clone(), null);
    }

    /**
     * Returns the series that has the given residuals: the inverse of {@link #whiten}. Where there is no residual it
     * has the value of {@code start}, and at gaps {@code NaN}.
     */
    public double[] colour(double[] residuals, double[] start) {
        double[] levels = start.clone();
        run(levels, residuals);
        for (int t = 0; t < levels.length; t++) {
            levels[t] = observed[t] ? levels[t] : Double.NaN;
        }
        return levels;
    }

    /**
     * Returns W′e in one backward pass. With e the residuals, its product with any column x is (Wx)′e, so it scores an
     * outlier at every date at once.
     */
    public double[] whitenTransposed(double[] e) {
        checkArgument(e.length == observed.length, "the filter is for %s values", observed.length);
        double[] levels = new double[e.length];
        double[] state = new double[size];
        for (int t = e.length - 1; t >= first; t--) {
            Gain gain = gains[t - first];
            double[] stateGain = gain.state();
            ar.spread(state[size - 1], state, size - 1);
            double error = weights[t] > 0 ? e[t] * weights[t] : 0;
            for (int i = size - 1; i > 0; i--) {
                state[i] = state[i - 1];
                error += stateGain[i] * state[i];
            }
            for (int i = 0; i < gain.gaps().length; i++) {
                error += gain.revisions()[i] * levels[gain.gaps()[i]];
            }
            state[0] = observed[t] ? -error : levels[t];
            levels[t] += error;
            differencing.spread(state[0], levels, t);
        }
        for (int t = 0; t < levels.length; t++) {
            levels[t] = observed[t] ? levels[t] : 0;
        }
        return levels;
    }

    /** Runs forward and returns the predictions. Fills the gaps of {@code levels}, and the rest too from residuals. */
    private double[] run(double[] levels, double @Nullable [] residuals) {
        checkArgument(levels.length == observed.length, "the filter is for %s values", observed.length);
        double[] predictions = new double[levels.length];
        double[] state = new double[size];
        for (int t = 0; t < first; t++) {
            levels[t] = observed[t] ? levels[t] : 0;
        }
        for (int t = first; t < levels.length; t++) {
            double level = differencing.extrapolate(levels, t);
            predictions[t] = level + state[0];
            double error = 0;
            if (!observed[t]) {
                levels[t] = predictions[t];
            } else if (residuals != null && weights[t] > 0) {
                error = residuals[t] / weights[t];
                levels[t] = predictions[t] + error;
            } else {
                error = levels[t] - level - state[0];
            }
            update(gains[t - first], error, state, levels);
        }
        return predictions;
    }

    private void update(Gain gain, double error, double[] state, double[] levels) {
        // A column that dies out would otherwise end in subnormal numbers, which are very slow.
        double amount = Math.abs(error) < 1e-290 ? 0 : error;
        double[] stateGain = gain.state();
        for (int i = 1; i < size; i++) {
            state[i - 1] = state[i] + stateGain[i] * amount;
        }
        state[size - 1] = ar.extrapolate(state, size - 1);
        for (int i = 0; i < gain.gaps().length; i++) {
            levels[gain.gaps()[i]] += gain.revisions()[i] * amount;
        }
    }
}
