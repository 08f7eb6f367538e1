package dev.residua.arima;

import dev.residua.core.math.LeastSquares;

/** Cholesky solves for the optimiser's innermost loop, where a matrix that is not positive definite is routine. */
final class SmallMatrices {
    private SmallMatrices() {}

    /** Writes the lower Cholesky factor of a + ridge·I. Returns false if that is not positive definite. */
    static boolean factor(double[][] a, double ridge, double[][] lower) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                double sum = i == j ? a[i][i] + ridge : a[i][j];
                for (int m = 0; m < j; m++) {
                    sum -= lower[i][m] * lower[j][m];
                }
                if (i == j && !(sum > 0)) {
                    return false;
                }
                lower[i][j] = i == j ? Math.sqrt(sum) : sum / lower[j][j];
            }
        }
        return true;
    }

    /** Returns the x with LL′x = b. */
    static double[] solve(double[][] lower, double[] b) {
        double[] x = b.clone();
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                x[i] -= lower[i][j] * x[j];
            }
            x[i] /= lower[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            for (int j = i + 1; j < x.length; j++) {
                x[i] -= lower[j][i] * x[j];
            }
            x[i] /= lower[i][i];
        }
        return x;
    }

    static double[] multiply(double[][] a, double[] x) {
        double[] product = new double[a.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = LeastSquares.dot(a[i], x);
        }
        return product;
    }
}
