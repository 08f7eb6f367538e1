package dev.residua.core.math;

import java.util.Arrays;

/**
 * What a series' own past adds to its regression on other columns: the auxiliary regression of Lagrange-multiplier
 * tests. No lagged column is stored, so L lags take time nL + L³ and memory L². Immutable.
 *
 * @since 1.0
 */
public final class LaggedRegression {
    private static final double DEPENDENT_SHARE_OF_SQUARES = 1e-10;

    private final double partialRSquared;
    private final int rank;

    private LaggedRegression(double[][] products, int lags) {
        int response = products.length - 1;
        double total = products[response][response];
        double[][] withoutLags = new double[products.length - lags][];
        Arrays.setAll(withoutLags, i -> Arrays.copyOfRange(products[lags + i], lags, products.length));
        Fit small = fit(withoutLags);
        // The lags go first: a column that is nearly a sum of them is then set aside whole, and spoils no other.
        Fit large = fit(products);
        boolean varies = small.unexplained > DEPENDENT_SHARE_OF_SQUARES * total;
        partialRSquared = varies ? Math.max(0, 1 - large.unexplained / small.unexplained) : 0;
        rank = varies ? Math.max(0, large.rank - small.rank) : 0;
    }

    /**
     * Regresses x<sub>t</sub>, from index {@code first} on, on the other columns and on its own last {@code lags}
     * values, which are zero before the start. The columns are as long as x; no intercept is added.
     */
    public static LaggedRegression of(double[] x, int first, int lags, double[]... others) {
        int response = lags + others.length;
        double[][] products = new double[response + 1][response + 1];
        for (int i = 0; i < others.length; i++) {
            for (int lag = 1; lag <= lags; lag++) {
                products[lags + i][lag - 1] = sumOfProducts(others[i], x, lag, first);
            }
            for (int j = 0; j <= i; j++) {
                products[lags + i][lags + j] = sumOfProducts(others[i], others[j], 0, first);
            }
            products[response][lags + i] = sumOfProducts(others[i], x, 0, first);
        }
        for (int distance = 0; distance <= lags; distance++) {
            double sum = sumOfProducts(x, x, distance, first);
            products[response][distance == 0 ? response : distance - 1] = sum;
            // Moving both lags back by one changes only the two ends of the sum.
            for (int lag = 1; lag + distance <= lags; lag++) {
                sum += product(x, first - lag, distance) - product(x, x.length - lag, distance);
                products[lag + distance - 1][lag - 1] = sum;
            }
        }
        return new LaggedRegression(products, lags);
    }

    /** Returns the share that the lags explain of what the other columns leave. */
    public double partialRSquared() {
        return partialRSquared;
    }

    /** Returns how much the lags add to the rank of the other columns; 0 if those leave nothing to explain. */
    public int rank() {
        return rank;
    }

    /** Regresses the last variable on the others, from the lower triangle of their products, which it overwrites. */
    private static Fit fit(double[][] products) {
        int response = products.length - 1;
        int rank = 0;
        for (int j = 0; j < response; j++) {
            rank += eliminate(products, j) ? 1 : 0;
        }
        return new Fit(Math.max(0, reduced(products[response], products[response], response)), rank);
    }

    /** One column of Cholesky's factorisation, in place; a dependent column becomes zero. */
    private static boolean eliminate(double[][] lower, int column) {
        double[] pivotRow = lower[column];
        double pivot = reduced(pivotRow, pivotRow, column);
        boolean independent = pivot > DEPENDENT_SHARE_OF_SQUARES * Math.abs(pivotRow[column]);
        double scale = independent ? 1 / Math.sqrt(pivot) : 0;
        for (int row = column + 1; row < lower.length; row++) {
            lower[row][column] = scale * reduced(lower[row], pivotRow, column);
        }
        return independent;
    }

    private static double reduced(double[] row, double[] pivotRow, int column) {
        double value = row[column];
        for (int j = 0; j < column; j++) {
            value -= row[j] * pivotRow[j];
        }
        return value;
    }

    private static double product(double[] x, int t, int distance) {
        return t < distance ? 0 : x[t] * x[t - distance];
    }

    private static double sumOfProducts(double[] current, double[] lagged, int lag, int first) {
        // Separate sums do not wait for one another.
        double even = 0;
        double odd = 0;
        int t = Math.max(first, lag);
        for (; t < current.length - 1; t += 2) {
            even += current[t] * lagged[t - lag];
            odd += current[t + 1] * lagged[t + 1 - lag];
        }
        return even + odd + (t < current.length ? current[t] * lagged[t - lag] : 0);
    }

    private record Fit(double unexplained, int rank) {}
}
