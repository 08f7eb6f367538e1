package dev.residua.core.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.residua.core.ResiduaException;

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
    private final ArimaProcess process;
    private final int start;
    private final Recursion recursion;
    private final boolean[] observed;
    private final double[] variances;

    /** One over the standard deviation of the prediction error, or zero where there is no residual. */
    private final double[] weights;

    private ArimaFilter(ArimaProcess process, double[] values) {
        int n = values.length;
        observed = new boolean[n];
        int first = n;
        int count = 0;
        for (int t = n - 1; t >= 0; t--) {
            if (!Double.isNaN(values[t])) {
                observed[t] = true;
                first = t;
                count++;
            }
        }
        this.process = process;
        start = first;
        recursion = count == n - start && BandRecursion.fits(process, n)
                ? new BandRecursion(process, n, start)
                : new GapRecursion(process, observed, start);
        variances = recursion.variances();
        weights = new double[n];
        for (int t = 0; t < n; t++) {
            weights[t] = observed[t] ? 1 / Math.sqrt(variances[t]) : 0;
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
        return variances[index];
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
        return whitenAll(x)[0];
    }

    /**
     * Does as {@link #whiten} for several columns, which is quicker than one by one.
     *
     * @since 1.1
     */
    public double[][] whitenAll(double[]... columns) {
        for (double[] column : columns) {
            requireLength(column);
        }
        double[][] whitened = recursion.errors(columns);
        for (double[] column : whitened) {
            for (int t = 0; t < column.length; t++) {
                column[t] = weights[t] > 0 ? column[t] * weights[t] : 0;
            }
        }
        return whitened;
    }

    /** Returns the prediction of each value, at gaps too, from those before it; zero for the starting levels. */
    public double[] predict(double[] x) {
        requireLength(x);
        return recursion.predict(x);
    }

    /**
     * Returns the series that has the given residuals: the inverse of {@link #whiten}. Where there is no residual it
     * has the value of {@code start}, and at gaps {@code NaN}.
     */
    public double[] colour(double[] residuals, double[] start) {
        requireLength(start);
        double[] errors = new double[start.length];
        for (int t = 0; t < errors.length; t++) {
            errors[t] = weights[t] > 0 ? residuals[t] / weights[t] : 0;
        }
        double[] levels = recursion.colour(errors, start);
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
        requireLength(e);
        double[] scaled = new double[e.length];
        for (int t = 0; t < scaled.length; t++) {
            scaled[t] = weights[t] > 0 ? e[t] * weights[t] : 0;
        }
        return recursion.transposed(scaled);
    }

    /**
     * Returns, for each decay δ and each index, ‖Wx‖² for the x that is 1, δ, δ², … from that index on. So 0 stands for an
     * additive outlier and 1 for a level shift. It costs O(n·m²) however many gaps there are, m being the longest lag
     * plus d + sD.
     *
     * @since 1.1
     */
    public double[][] stepPrecisions(double... decays) {
        GapRecursion general = recursion instanceof GapRecursion own ? own : new GapRecursion(process, observed, start);
        return general.stepPrecisions(decays.clone());
    }

    double weight(int index) {
        return weights[index];
    }

    private void requireLength(double[] column) {
        checkArgument(column.length == observed.length, "the filter is for %s values", observed.length);
    }
}
