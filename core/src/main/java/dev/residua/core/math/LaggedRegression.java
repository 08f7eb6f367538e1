package dev.residua.core.math;

/**
 * What a series' own past adds to its regression on other columns: the auxiliary regression of Lagrange-multiplier
 * tests. No lagged column is stored, so L lags take time nL + L³ and memory L². Immutable.
 */
public final class LaggedRegression {
    private static final double DEPENDENT_SHARE_OF_SQUARES = 1e-10;

    private final double partialRSquared;
    private final int rank;

    private LaggedRegression(double[][] products, int others) {
        int response = products.length - 1;
        double[] last = products[response];
        double total = last[response];
        double byOthers = 0;
        double byLags = 0;
        int independent = 0;
        for (int j = 0; j < response; j++) {
            boolean adds = eliminate(products, j);
            if (j < others) {
                byOthers += last[j] * last[j];
            } else {
                byLags += last[j] * last[j];
                independent += adds ? 1 : 0;
            }
        }
        boolean varies = total - byOthers > DEPENDENT_SHARE_OF_SQUARES * total;
        partialRSquared = varies ? Math.min(1, byLags / (total - byOthers)) : 0;
        rank = varies ? independent : 0;
    }

    /**
     * Regresses x<sub>t</sub>, from index {@code first} on, on the other columns and on its own last {@code lags}
     * values, which are zero before the start. The columns are as long as x; no intercept is added.
     */
    public static LaggedRegression of(double[] x, int first, int lags, double[]... others) {
        int k = others.length;
        double[][] products = new double[k + lags + 1][k + lags + 1];
        for (int i = 0; i < k; i++) {
            for (int j = 0; j <= i; j++) {
                products[i][j] = sumOfProducts(others[i], others[j], 0, first);
            }
            for (int lag = 0; lag <= lags; lag++) {
                products[lag == 0 ? k + lags : k + lag - 1][i] = sumOfProducts(others[i], x, lag, first);
            }
        }
        for (int distance = 0; distance <= lags; distance++) {
            double sum = sumOfProducts(x, x, distance, first);
            products[k + lags][distance == 0 ? k + lags : k + distance - 1] = sum;
            // Moving both lags back by one changes only the two ends of the sum.
            for (int lag = 1; lag + distance <= lags; lag++) {
                sum += product(x, first - lag, distance) - product(x, x.length - lag, distance);
                products[k + lag + distance - 1][k + lag - 1] = sum;
            }
        }
        return new LaggedRegression(products, k);
    }

    /** Returns the share that the lags explain of what the other columns leave. */
    public double partialRSquared() {
        return partialRSquared;
    }

    /** Returns how many lags add anything to the columns before them; 0 if those leave nothing to explain. */
    public int rank() {
        return rank;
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
        double sum = 0;
        for (int t = Math.max(first, lag); t < current.length; t++) {
            sum += current[t] * lagged[t - lag];
        }
        return sum;
    }
}
