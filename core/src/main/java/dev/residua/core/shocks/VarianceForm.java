package dev.residua.core.shocks;

import java.util.List;
import java.util.Optional;

/**
 * A formula for the variance at each index. Squares have mean 1, and are {@code NaN} where there is no residual. A slope
 * is the derivative of the log of a variance with respect to a coefficient. An array of coefficients may have more
 * elements than the form has names, and those are ignored.
 */
public interface VarianceForm {
    List<String> names();

    /** Returns the coefficients from which a fit may start. */
    List<double[]> starts();

    /** Returns a start that may lead to another maximum than the one reached, if the likelihood can have several. */
    default Optional<double[]> startAwayFrom(double[] reached) {
        return Optional.empty();
    }

    /** Returns the variance at an index, given the variance and the squared shock at the one before. */
    double next(double[] coefficients, int index, double variance, double square);

    /** Writes the variances into an array of any length. A square in a gap or the future is taken at its expectation. */
    void fill(double[] variances, double[] coefficients, double[] squares);

    /** Returns, for each coefficient, the sum of its slopes times weights, which are 0 where there is no square. */
    double[] weightedSlopes(double[] coefficients, double[] squares, double[] variances, double[] weights);

    /** Returns the products of the slopes, and of one more that is always 1, summed wherever there is a square. */
    double[][] slopeProducts(double[] coefficients, double[] squares, double[] variances);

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
}
