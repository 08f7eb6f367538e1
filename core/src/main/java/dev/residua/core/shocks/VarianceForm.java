package dev.residua.core.shocks;

import java.util.List;

/** A formula for the variance at each index. Squares have mean 1, and are {@code NaN} where there is no residual. */
public interface VarianceForm {
    List<String> names();

    /** Returns the coefficients from which a fit may start. */
    List<double[]> starts();

    /** Returns the variance at an index, given the variance and the squared shock at the one before. */
    double next(double[] coefficients, int index, double variance, double square);

    /** Returns, for each coefficient, the derivative of the log of every variance. */
    double[][] logSlopes(double[] coefficients, double[] squares, double[] variances);

    /** Returns a coefficient as it is for residuals whose mean square is {@code factor} times as large. */
    double rescaled(int coefficient, double value, double factor);

    /** Returns whether the variance depends on the shocks, so that the future's is not known. */
    default boolean isRandom() {
        return false;
    }

    /** Returns the limits on the coefficients c, each a row (a, b) that stands for a′c ≤ b. */
    default double[][] limits() {
        return new double[0][];
    }

    /** Returns the precision of a normal prior that shrinks the coefficients, or no rows if there is none. */
    default double[][] prior() {
        return new double[0][];
    }

    /** Returns the variances at so many indices. An unknown square, in a gap or the future, is taken at its expectation. */
    default double[] variances(double[] coefficients, double[] squares, int length) {
        double[] variances = new double[length];
        double variance = 1;
        double square = 1;
        boolean begun = false;
        for (int t = 0; t < length; t++) {
            boolean known = t < squares.length && !Double.isNaN(squares[t]);
            variances[t] = next(coefficients, t, variance, square);
            begun |= known;
            if (begun) {
                variance = variances[t];
                square = known ? squares[t] : variance;
            }
        }
        return variances;
    }
}
