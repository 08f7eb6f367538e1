package dev.residua.core.model;

/** The passes of an {@link ArimaFilter}. Every array is as long as the series, and no argument is changed. */
interface Recursion {
    /** Returns the variance of each prediction error over σ²; infinite where it is unknown. */
    double[] variances();

    /** Returns the error in predicting each value from those before it; anything where there is no residual. */
    double[][] errors(double[][] columns);

    double[] predict(double[] x);

    /** Returns the series with these prediction errors, and the value of {@code start} where there is no residual. */
    double[] colour(double[] errors, double[] start);

    /** Applies the transpose of {@link #errors} to a column that is zero where there is no residual. */
    double[] transposed(double[] column);
}
