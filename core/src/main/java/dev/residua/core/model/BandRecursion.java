package dev.residua.core.model;

import java.util.Arrays;

/**
 * The filter of a series without gaps, after Ansley (1979). Once it is differenced and the AR terms are taken out, each
 * value is its own prediction error plus a weighted sum of the last r. The weights are the rows of a band matrix, and
 * from some row on they are those of the MA polynomial.
 */
final class BandRecursion implements Recursion {
    /** A response that dies out is cut off here, or it would end in subnormal numbers, which are very slow. */
    private static final double NEGLIGIBLE = 1e-290;

    /** A smaller steady weight is what rounding leaves of a zero. */
    private static final double ROUNDING = 1e-14;

    private static final int FIRST_ROWS = 256;

    /** An MA term takes many times its lag to settle, and wide rows are costly to copy. */
    private static final int FIRST_ROWS_PER_MA_LAG = 16;

    private final LagPolynomial ar;
    private final LagPolynomial differencing;

    /** The length of the first rows, one for each AR lag, which may reach back to the start. */
    private final int wide;

    /** The length of the later rows, where the AR polynomial leaves a pure moving average. */
    private final int narrow;

    /** The index of the first prediction. */
    private final int first;

    private final double[] variances;

    /** The row of an index weights the errors before it, the oldest first, and ends at {@link #endOfRow}. */
    private final double[] band;

    /** The index from which {@link #steady} takes over from the band. */
    private final int settled;

    private final LagPolynomial steady;

    /** Takes the index of the first observation. */
    BandRecursion(ArimaProcess process, int length, int start) {
        ar = new LagPolynomial(process.arPolynomial());
        differencing = new LagPolynomial(process.differencingPolynomial());
        first = Math.min(length, start + differencing.degree);
        CompleteGains gains = new CompleteGains(process, ar);
        wide = gains.size() - 1;
        narrow = process.maPolynomial().length - 1;
        variances = new double[length];
        Arrays.fill(variances, 0, first, Double.POSITIVE_INFINITY);
        int expectedRows = Math.max(FIRST_ROWS, FIRST_ROWS_PER_MA_LAG * narrow);
        double[] rows = new double[endOfRow(Math.min(length, first + expectedRows) + wide)];
        double[] weights = new double[wide + 1];
        int end = length;
        for (int t = first; t < end; t++) {
            int reach = Math.max(narrow, first + ar.degree - 1 - t);
            if (gains.isSteady()) {
                variances[t] = variances[t - 1];
            } else {
                variances[t] = gains.advance(weights);
                ar.filterFirst(weights, reach + 1);
                end = gains.isSteady() ? Math.min(length, t + reach + 1) : length;
            }
            if (endOfRow(t + wide) > rows.length) {
                rows = Arrays.copyOf(rows, endOfRow(Math.min(length, 2 * t) + wide));
            }
            place(weights, reach, rows, t);
        }
        band = rows;
        settled = end;
        if (settled < length) {
            Arrays.fill(variances, settled, length, variances[settled - 1]);
        }
        for (int lag = 1; lag <= narrow; lag++) {
            weights[lag] = Math.abs(weights[lag]) < ROUNDING ? 0 : weights[lag];
        }
        steady = new LagPolynomial(Arrays.copyOf(weights, narrow + 1));
    }

    /** Writes what the error at an index adds to later values: down a diagonal. */
    private void place(double[] weights, int reach, double[] rows, int t) {
        int element = endOfRow(t);
        int wideRowsLeft = first + ar.degree - 1 - t;
        for (int lag = 1; lag <= reach; lag++) {
            element += (lag <= wideRowsLeft ? wide : narrow) - 1;
            rows[element] = weights[lag];
        }
    }

    private int endOfRow(int t) {
        int count = t - first + 1;
        return count * narrow + Math.min(count, ar.degree) * (wide - narrow);
    }

    /** Returns the oldest index that the row of another weights. */
    private int oldest(int t) {
        return t - first < ar.degree ? first : Math.max(first, t - narrow);
    }

    /** Returns whether the band of a process would fit in one array. */
    static boolean fits(ArimaProcess process, int length) {
        long width = process.longestLag();
        return (length + width + 1) * width < Integer.MAX_VALUE - 8;
    }

    @Override
    public double[] variances() {
        return variances;
    }

    @Override
    public double[][] errors(double[][] columns) {
        double[][] errors = new double[columns.length][];
        for (int c = 0; c < errors.length; c++) {
            errors[c] = differenced(columns[c]);
            ar.filter(errors[c], first);
        }
        int c = 0;
        for (; c + 4 <= errors.length; c += 4) {
            solveFour(errors[c], errors[c + 1], errors[c + 2], errors[c + 3]);
        }
        for (; c < errors.length; c++) {
            solve(errors[c]);
        }
        for (double[] column : errors) {
            solveSteadily(column);
        }
        return errors;
    }

    @Override
    public double[] predict(double[] x) {
        double[] errors = errors(new double[][] {x})[0];
        double[] predictions = differenced(x);
        for (int t = first; t < x.length; t++) {
            predictions[t] = differencing.extrapolate(x, t) + (predictions[t] - errors[t]);
        }
        return predictions;
    }

    @Override
    public double[] colour(double[] errors, double[] start) {
        double[] levels = start.clone();
        // The AR terms reach back before the start, where they find zeros.
        double[] changes = new double[ar.degree + levels.length];
        for (int t = first; t < levels.length; t++) {
            double past = t < settled ? weightedPast(errors, t) : -steady.extrapolate(errors, t);
            changes[ar.degree + t] = errors[t] + past + ar.extrapolate(changes, ar.degree + t);
            levels[t] = differencing.extrapolate(levels, t) + changes[ar.degree + t];
        }
        return levels;
    }

    @Override
    public double[] transposed(double[] column) {
        double[] x = column.clone();
        for (int t = x.length - 1; t >= settled; t--) {
            x[t] = flushed(x[t]);
            steady.spread(x[t], x, t);
        }
        for (int t = settled - 1; t >= first; t--) {
            double value = flushed(x[t]);
            x[t] = value;
            int offset = endOfRow(t) - t;
            for (int s = oldest(t); s < t; s++) {
                x[s] -= band[offset + s] * value;
            }
        }
        ar.filterBackward(x, first);
        differencing.filterBackward(x, 0);
        return x;
    }

    private double[] differenced(double[] x) {
        double[] changes = new double[x.length];
        int[] lags = differencing.lags;
        double[] weights = differencing.weights;
        // A regular and a seasonal difference make three terms, which then take one pass.
        int done = lags.length < 3 ? 0 : 3;
        if (done == 0) {
            System.arraycopy(x, first, changes, first, x.length - first);
        } else {
            int near = lags[0];
            int middle = lags[1];
            int far = lags[2];
            double ofNear = weights[0];
            double ofMiddle = weights[1];
            double ofFar = weights[2];
            for (int t = first; t < x.length; t++) {
                changes[t] = x[t] - ofNear * x[t - near] - ofMiddle * x[t - middle] - ofFar * x[t - far];
            }
        }
        for (int i = done; i < lags.length; i++) {
            int lag = lags[i];
            double weight = weights[i];
            for (int t = first; t < x.length; t++) {
                changes[t] -= weight * x[t - lag];
            }
        }
        return changes;
    }

    private double weightedPast(double[] errors, int t) {
        int offset = endOfRow(t) - t;
        double sum = 0;
        for (int s = oldest(t); s < t; s++) {
            sum += band[offset + s] * errors[s];
        }
        return sum;
    }

    private void solve(double[] x) {
        int t = first;
        // The column of an outlier or a holiday is zero up to its date.
        while (t < settled && x[t] == 0) {
            t++;
        }
        for (; t < settled; t++) {
            x[t] = flushed(x[t] - weightedPast(x, t));
        }
    }

    /** Each sum waits for its last term, so four cost little more than one. */
    private void solveFour(double[] a, double[] b, double[] c, double[] d) {
        for (int t = first; t < settled; t++) {
            int offset = endOfRow(t) - t;
            double ofA = 0;
            double ofB = 0;
            double ofC = 0;
            double ofD = 0;
            for (int s = oldest(t); s < t; s++) {
                double weight = band[offset + s];
                ofA += weight * a[s];
                ofB += weight * b[s];
                ofC += weight * c[s];
                ofD += weight * d[s];
            }
            a[t] = flushed(a[t] - ofA);
            b[t] = flushed(b[t] - ofB);
            c[t] = flushed(c[t] - ofC);
            d[t] = flushed(d[t] - ofD);
        }
    }

    private void solveSteadily(double[] x) {
        for (int t = settled; t < x.length && steady.lags.length > 0; t++) {
            x[t] = flushed(x[t] + steady.extrapolate(x, t));
        }
    }

    private static double flushed(double value) {
        return Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
}
