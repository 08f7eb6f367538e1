package dev.residua.arima;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import java.util.Arrays;

/**
 * The exact whitener for a series without gaps, in three stages. The Chandrasekhar recursion costs O(r) a step, r being the longest
 * lag. Once the AR polynomial has enough values behind it, it leaves a pure moving average, and the same recursion needs only
 * the MA lags. When that has converged, the plain MA recursion costs just the non-zero coefficients.
 */
final class FastWhitener implements Whitener {
    /** What is neglected from then on is of the order of its square. */
    private static final double CONVERGED = 1e-7;

    private static final double INVERTIBLE_VARIANCE = 1 + 1e-6;

    /** Steps between two looks at convergence. */
    private static final int BLOCK = 16;

    /** From this length on, a block copy and a loop that the compiler can vectorise beat one loop that shifts. */
    private static final int WIDE = 24;

    private final ArimaProcess shape;
    private final int from;
    private final int to;

    /** Covariances of the next values with the forward prediction error, that of the present one being {@link #variance}. */
    private double[] forward = {};

    /** Their covariances with the backward prediction error. */
    private double[] backward = {};

    /** For each column, the predictions of its next values. */
    private double[][] states = {};

    private double[] ar = {};
    private int[] arLags = {};
    private double variance;
    private double logDeterminant;

    FastWhitener(ArimaProcess shape, int from, int to) {
        this.shape = shape;
        this.from = from;
        this.to = to;
    }

    @Override
    public double[] prepare(double[] levels) {
        double[] differencing = shape.differencingPolynomial();
        int first = from + differencing.length - 1;
        double[] differenced = Arrays.copyOfRange(levels, first, to);
        for (int lag : Polynomials.lags(differencing)) {
            double coefficient = differencing[lag];
            for (int t = 0; t < differenced.length; t++) {
                differenced[t] += coefficient * levels[first + t - lag];
            }
        }
        return differenced;
    }

    @Override
    public double[] difference(double[] prepared) {
        return prepared;
    }

    @Override
    public boolean hasResidual(int index) {
        return true;
    }

    @Override
    public double whiten(double[] coefficients, double[][] columns, double[][] out) {
        ArimaProcess process = shape.withCoefficients(coefficients);
        double[] ma = process.maPolynomial();
        start(process.arPolynomial(), ma, columns.length);
        int n = columns[0].length;
        int t = Math.min(n, ar.length - 1);
        for (int c = 0; c < columns.length; c++) {
            removeAutoregression(columns[c], out[c], t);
        }
        recurse(out, 0, t);
        if (t > 0 && t < n) {
            continueAsMovingAverage(columns, ma.length, t);
        }
        boolean wasSteady = false;
        // The plain recursion looks back over the MA lags, so it must wait for that many steps with steady gains.
        while (t < n && !(wasSteady && variance < INVERTIBLE_VARIANCE)) {
            wasSteady = settle();
            int end = Math.min(n, t + Math.max(ma.length, BLOCK));
            recurse(out, t, end);
            t = end;
        }
        int[] maLags = Polynomials.lags(ma);
        for (int c = 0; c < columns.length && maLags.length > 0; c += 2) {
            continueSteadily(ma, maLags, out[c], out[Math.min(c + 1, columns.length - 1)], t);
        }
        return logDeterminant;
    }

    private void start(double[] arPolynomial, double[] ma, int columnCount) {
        ar = arPolynomial;
        arLags = Polynomials.lags(ar);
        int size = Math.max(ar.length, ma.length);
        double[] gamma = Autocorrelations.armaAutocovariances(ar, ma, size);
        variance = gamma[0];
        forward = Arrays.copyOfRange(gamma, 1, size);
        backward = Arrays.copyOfRange(gamma, 1, size + 1);
        states = new double[columnCount][];
        for (int c = 0; c < columnCount; c++) {
            states[c] = new double[size];
        }
        logDeterminant = 0;
    }

    /** Copies a column, and applies the AR polynomial from an index on. */
    private void removeAutoregression(double[] values, double[] rest, int begin) {
        System.arraycopy(values, 0, rest, 0, values.length);
        for (int lag : arLags) {
            double coefficient = ar[lag];
            for (int t = begin; t < values.length; t++) {
                rest[t] += coefficient * values[t - lag];
            }
        }
    }

    /** Restates the predictions and covariances for what the AR polynomial leaves, of which all but the first few are zero. */
    private void continueAsMovingAverage(double[][] columns, int size, int now) {
        double[] fromNow = new double[forward.length + 1];
        fromNow[0] = variance;
        System.arraycopy(forward, 0, fromNow, 1, forward.length);
        forward = Arrays.copyOfRange(filtered(fromNow, size), 1, size);
        backward = filtered(backward, size);
        for (int c = 0; c < columns.length; c++) {
            states[c] = filtered(states[c], size);
            for (int lag : arLags) {
                for (int i = 0; i < Math.min(lag, size); i++) {
                    states[c][i] += ar[lag] * columns[c][now + i - lag];
                }
            }
        }
        arLags = new int[0];
    }

    private double[] filtered(double[] x, int size) {
        double[] filtered = Arrays.copyOf(x, size);
        for (int lag : arLags) {
            for (int i = lag; i < size; i++) {
                filtered[i] += ar[lag] * x[i - lag];
            }
        }
        return filtered;
    }

    /** Returns whether the gains have converged, and then stops them from fading into slow subnormal numbers. */
    private boolean settle() {
        for (double covariance : backward) {
            if (!(Math.abs(covariance) < CONVERGED)) {
                return false;
            }
        }
        Arrays.fill(backward, 0);
        return true;
    }

    /** Turns values into scaled prediction errors, in place. */
    private void recurse(double[][] columns, int begin, int end) {
        double determinant = 1;
        for (int t = begin; t < end; t++) {
            double precision = 1 / variance;
            double weight = Math.sqrt(precision);
            for (int c = 0; c < states.length; c++) {
                double error = columns[c][t] - states[c][0];
                columns[c][t] = weight * error;
                predict(states[c], (error + Vectors.FLOOR) * precision);
            }
            double partial = backward[0] * precision;
            determinant *= variance;
            variance -= partial * backward[0];
            rotate(partial);
            if (determinant > 1e200) {
                logDeterminant += Math.log(determinant);
                determinant = 1;
            }
        }
        logDeterminant += Math.log(determinant);
    }

    /** Moves a column's predictions on by one step. */
    private void predict(double[] state, double step) {
        double[] gain = forward;
        int last = gain.length;
        if (last < WIDE) {
            for (int i = 0; i < last; i++) {
                state[i] = state[i + 1] + step * gain[i];
            }
        } else {
            System.arraycopy(state, 1, state, 0, last);
            Vectors.subtract(state, -step, gain);
        }
        state[last] = extrapolate(state, last);
    }

    private void rotate(double partial) {
        double[] ahead = forward;
        double[] behind = backward;
        int last = ahead.length;
        System.arraycopy(behind, 1, behind, 0, last);
        for (int i = 0; i < last; i++) {
            double a = ahead[i];
            double b = behind[i];
            ahead[i] = a - partial * b;
            behind[i] = b - partial * a;
        }
        behind[last] = extrapolate(behind, last);
    }

    /** Each step waits for the last, so two columns cost little more than one. They may be the same. */
    private static void continueSteadily(double[] ma, int[] lags, double[] x, double[] y, int begin) {
        for (int t = begin; t < x.length; t++) {
            double ofX = x[t] + Vectors.FLOOR;
            double ofY = y[t] + Vectors.FLOOR;
            for (int i = lags.length - 1; i >= 0; i--) {
                int lag = lags[i];
                ofX -= ma[lag] * x[t - lag];
                ofY -= ma[lag] * y[t - lag];
            }
            x[t] = ofX;
            y[t] = ofY;
        }
    }

    private double extrapolate(double[] x, int t) {
        double sum = 0;
        for (int lag : arLags) {
            sum -= ar[lag] * x[t - lag];
        }
        return sum;
    }
}
