package dev.residua.arima;

import java.util.Optional;

/**
 * Least-squares coefficients from the products of the columns. That is several times quicker than
 * orthogonalising them, but it is less exact if they are nearly dependent.
 */
final class NormalEquations {

    /** Each column must keep this share of its squares beside those before it, which leaves about ten digits. */
    private static final double LEAST_NEW_SHARE = 1e-5;

    private NormalEquations() {}

    /** Takes the response and then the columns. Returns nothing where they must be orthogonalised. */
    static Optional<double[]> solve(double[][] data) {
        int k = data.length - 1;

        double[][] factor = new double[k][];
        double[] solution = new double[k];
        for (int i = 0; i < k; i++) {
            double[] products = Vectors.products(data, i + 1);
            double[] row = new double[i + 1];
            factor[i] = row;
            for (int j = 0; j < i; j++) {
                row[j] = (products[j + 1] - dot(row, factor[j], j)) / factor[j][j];
            }
            double left = products[i + 1] - dot(row, row, i);
            if (!(left > LEAST_NEW_SHARE * products[i + 1])) {
                return Optional.empty();
            }
            row[i] = Math.sqrt(left);
            solution[i] = (products[0] - dot(row, solution, i)) / row[i];
        }
        for (int i = k - 1; i >= 0; i--) {
            for (int j = i + 1; j < k; j++) {
                solution[i] -= factor[j][i] * solution[j];
            }
            solution[i] /= factor[i][i];
        }
        return Optional.of(solution);
    }

    private static double dot(double[] left, double[] right, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
