package dev.residua.core.math;

/**
 * Least squares on a few long columns, by modified Gram-Schmidt. Immutable.
 *
 * <p>A column that earlier ones explain is set aside: it gets the coefficient 0 and does not count in the rank.
 *
 * @since 1.0
 */
public final class LeastSquares {
    private static final double DEPENDENT_SHARE_OF_SQUARES = 1e-18;

    private final double[][] basis;
    private final double[][] triangle;

    private LeastSquares(double[][] columns) {
        int k = columns.length;
        basis = new double[k][];
        triangle = new double[k][k];
        for (int j = 0; j < k; j++) {
            double[] column = columns[j].clone();
            double before = dot(column, column);
            for (int i = 0; i < j; i++) {
                triangle[i][j] = removeComponent(column, basis[i]);
            }
            double after = dot(column, column);
            triangle[j][j] = after > DEPENDENT_SHARE_OF_SQUARES * before ? Math.sqrt(after) : 0;
            double scale = isIndependent(j) ? 1 / triangle[j][j] : 0;
            for (int t = 0; t < column.length; t++) {
                column[t] *= scale;
            }
            basis[j] = column;
        }
    }

    /** Factorises columns of equal length. No intercept is added. */
    public static LeastSquares of(double[]... columns) {
        return new LeastSquares(columns);
    }

    /** Returns the sum of products of two arrays of equal length. */
    public static double dot(double[] left, double[] right) {
        // Separate sums do not wait for one another.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int t = 0;
        for (; t < left.length - 3; t += 4) {
            first += left[t] * right[t];
            second += left[t + 1] * right[t + 1];
            third += left[t + 2] * right[t + 2];
            fourth += left[t + 3] * right[t + 3];
        }
        for (; t < left.length; t++) {
            first += left[t] * right[t];
        }
        return first + second + third + fourth;
    }

    /** Returns whether a column adds anything to those before it. */
    public boolean isIndependent(int column) {
        return triangle[column][column] > 0;
    }

    /** Returns the number of independent columns. */
    public int rank() {
        int rank = 0;
        for (int j = 0; j < basis.length; j++) {
            rank += isIndependent(j) ? 1 : 0;
        }
        return rank;
    }

    /** Returns a copy of the unit vector that a column adds to those before it; zeros if it adds nothing. */
    public double[] orthonormalColumn(int column) {
        return basis[column].clone();
    }

    /** Returns the coefficients of the regression of y on the columns. */
    public double[] coefficients(double[] y) {
        double[] rest = y.clone();
        double[] components = new double[basis.length];
        for (int j = 0; j < basis.length; j++) {
            components[j] = removeComponent(rest, basis[j]);
        }
        return backSubstitute(components);
    }

    /** Returns what the columns leave unexplained of y. */
    public double[] residuals(double[] y) {
        double[] rest = y.clone();
        for (double[] unit : basis) {
            removeComponent(rest, unit);
        }
        return rest;
    }

    /** Returns (X′X)⁻¹, which times σ² is the covariance of the coefficients. */
    public double[][] unscaledCovariance() {
        int k = basis.length;
        double[][] covariance = new double[k][k];
        for (int m = 0; m < k; m++) {
            double[] unit = new double[k];
            unit[m] = 1;
            double[] column = backSubstitute(unit);
            for (int i = 0; i <= m; i++) {
                for (int j = 0; j <= m; j++) {
                    covariance[i][j] += column[i] * column[j];
                }
            }
        }
        return covariance;
    }

    private double[] backSubstitute(double[] x) {
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= triangle[i][j] * x[j];
            }
            x[i] = isIndependent(i) ? x[i] / triangle[i][i] : 0;
        }
        return x;
    }

    private static double removeComponent(double[] x, double[] unit) {
        double component = dot(x, unit);
        for (int t = 0; t < x.length; t++) {
            x[t] -= component * unit[t];
        }
        return component;
    }
}
