package dev.residua.arima;

import dev.residua.core.math.Autocorrelations;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import java.util.Arrays;

/**
 * The exact whitener for a series without gaps: the Chandrasekhar recursion at O(r) a step, then, once it has
 * converged, the plain ARMA recursion at the cost of the non-zero coefficients.
 */
final class FastWhitener implements Whitener {
    /** What is neglected from then on is of the order of its square. */
    private static final double CONVERGED = 1e-7;

    private static final double INVERTIBLE_VARIANCE = 1 + 1e-6;

    private final ArimaProcess shape;
    private final int from;
    private final int to;
    private final int size;
    // Covariances of the next r values with the forward and the backward prediction error.
    private final double[] forward;
    private final double[] backward;
    /** For each column, the predictions of its next r values. */
    private double[][] states = {};

    private double[] ar = {};
    private int[] arLags = {};
    private double logDeterminant;

    FastWhitener(ArimaProcess shape, int from, int to) {
        this.shape = shape;
        this.from = from;
        this.to = to;
        size = Math.max(shape.arPolynomial().length, shape.maPolynomial().length);
        forward = new double[size];
        backward = new double[size];
    }

    @Override
    public double[] prepare(double[] levels) {
        double[] differencing = shape.differencingPolynomial();
        double[] differenced = Polynomials.apply(differencing, Arrays.copyOfRange(levels, from, to));
        return Arrays.copyOfRange(differenced, differencing.length - 1, differenced.length);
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
        int t = 0;
        boolean wasSteady = false;
        // The plain recursion looks back r steps, so it must wait for a whole block with steady gains.
        while (t < n && !(wasSteady && forward[0] < INVERTIBLE_VARIANCE)) {
            wasSteady = settle();
            int end = Math.min(n, t + Math.max(size, t));
            recurse(columns, out, t, end);
            t = end;
        }
        for (int c = 0; c < columns.length && t < n; c++) {
            continueSteadily(ma, columns[c], out[c], t);
        }
        return logDeterminant;
    }

    private void start(double[] arPolynomial, double[] ma, int columnCount) {
        ar = arPolynomial;
        arLags = Polynomials.lags(ar);
        double[] gamma = Autocorrelations.armaAutocovariances(ar, ma, size);
        System.arraycopy(gamma, 0, forward, 0, size);
        System.arraycopy(gamma, 1, backward, 0, size);
        if (states.length < columnCount) {
            states = new double[columnCount][size];
        }
        for (int c = 0; c < columnCount; c++) {
            Arrays.fill(states[c], 0);
        }
        logDeterminant = 0;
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

    private void recurse(double[][] columns, double[][] out, int begin, int end) {
        double[] ahead = forward;
        double[] behind = backward;
        double[] state = states[0];
        double[] values = columns[0];
        double[] residuals = out[0];
        int last = ahead.length - 1;
        double variance = ahead[0];
        double determinant = 1;
        for (int t = begin; t < end; t++) {
            double precision = 1 / variance;
            double weight = Math.sqrt(precision);
            for (int c = 1; c < columns.length; c++) {
                out[c][t] = weight * advance(states[c], columns[c][t], precision);
            }
            double error = values[t] - state[0];
            residuals[t] = error * weight;
            double step = error * precision;
            double partial = behind[0] * precision;
            determinant *= variance;
            variance -= partial * behind[0];
            for (int i = 0; i < last; i++) {
                double a = ahead[i + 1];
                double b = behind[i + 1];
                state[i] = state[i + 1] + step * a;
                ahead[i + 1] = a - partial * b;
                behind[i] = b - partial * a;
            }
            state[last] = extrapolate(state, last);
            behind[last] = extrapolate(behind, last);
            if (determinant > 1e200) {
                logDeterminant += Math.log(determinant);
                determinant = 1;
            }
        }
        ahead[0] = variance;
        logDeterminant += Math.log(determinant);
    }

    /** Moves a further column's predictions on by one step, and returns its prediction error. */
    private double advance(double[] state, double value, double precision) {
        double error = value - state[0];
        double step = (error + Vectors.FLOOR) * precision;
        int last = state.length - 1;
        for (int i = 0; i < last; i++) {
            state[i] = state[i + 1] + step * forward[i + 1];
        }
        state[last] = extrapolate(state, last);
        return error;
    }

    private void continueSteadily(double[] ma, double[] values, double[] residuals, int begin) {
        int[] maLags = Polynomials.lags(ma);
        System.arraycopy(values, begin, residuals, begin, values.length - begin);
        for (int lag : arLags) {
            double coefficient = ar[lag];
            for (int t = begin; t < values.length; t++) {
                residuals[t] += coefficient * values[t - lag];
            }
        }
        for (int t = begin; t < values.length && maLags.length > 0; t++) {
            double error = residuals[t] + Vectors.FLOOR;
            for (int i = maLags.length - 1; i >= 0; i--) {
                error -= ma[maLags[i]] * residuals[t - maLags[i]];
            }
            residuals[t] = error;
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
