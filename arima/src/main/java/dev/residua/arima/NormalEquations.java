package dev.residua.arima;

import java.util.Optional;

/**
 * Least-squares coefficients from the products of the columns. With dozens of columns, as holidays and Fourier terms
 * bring, that is several times quicker than orthogonalising them, but it is less exact if they are nearly dependent.
 */
final class NormalEquations {
    private static final int FEWEST_COLUMNS = 12;
    /** Each column must keep this share of its squares beside those before it, which leaves about ten digits. */
    private static final double LEAST_NEW_SHARE = 1e-5;

    private NormalEquations() {}

    /** Takes the response and then the columns. Returns nothing where orthogonalising is as quick, or is needed. */
    static Optional<double[]> solve(double[][] data) {
        int k = data.length - 1;
        if (k < FEWEST_COLUMNS) {
            return Optional.empty();
        }
        double[][] factor = new double[k][];
        double[] solution = new double[k];
        for (int i = 0; i < k; i++) {
            double[] products = products(data, i + 1);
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

    /** Multiplies a column with itself and all before it, four at a time so that it is read less often. */
    private static double[] products(double[][] data, int last) {
        double[] column = data[last];
        double[] products = new double[last + 4];
        // The column of an outlier or a holiday is zero up to its date.
        int from = 0;
        while (from < column.length && column[from] == 0) {
            from++;
        }
        for (int j = 0; j <= last; j += 4) {
            double[] first = data[j];
            double[] second = data[Math.min(j + 1, last)];
            double[] third = data[Math.min(j + 2, last)];
            double[] fourth = data[Math.min(j + 3, last)];
            double withFirst = 0;
            double withSecond = 0;
            double withThird = 0;
            double withFourth = 0;
            for (int t = from; t < column.length; t++) {
                double value = column[t];
                withFirst += value * first[t];
                withSecond += value * second[t];
                withThird += value * third[t];
                withFourth += value * fourth[t];
            }
            products[j] = withFirst;
            products[j + 1] = withSecond;
            products[j + 2] = withThird;
            products[j + 3] = withFourth;
        }
        return products;
    }

    private static double dot(double[] left, double[] right, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
