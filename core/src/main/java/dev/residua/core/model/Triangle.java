package dev.residua.core.model;

import dev.residua.core.math.LeastSquares;

/**
 * The upper triangle R with R′R = X′X, for some long columns X. It comes from their products, which takes half the work of
 * {@link LeastSquares} and no copy of them, unless they are so alike that the products would lose too many digits.
 *
 * <p>A column that earlier ones explain has a row of zeros, and every solution gives it 0.
 */
final class Triangle {
    private static final double LEAST_NEW_SHARE = 1e-6;
    private static final double DEPENDENT_SHARE = 1e-18;

    /** So many rows of every column stay in the processor's cache together. */
    private static final int BLOCK = 512;

    private final double[][] rows;

    Triangle(double[][] columns) {
        double[][] products = products(columns);
        rows = factorise(products) ? products : byOrthogonalising(columns);
    }

    boolean isIndependent(int column) {
        return rows[column][column] > 0;
    }

    double[] row(int index) {
        return rows[index].clone();
    }

    /** Returns ln |X′X| of the independent columns. */
    double logDeterminant() {
        double sum = 0;
        for (int j = 0; j < rows.length; j++) {
            sum += isIndependent(j) ? 2 * Math.log(rows[j][j]) : 0;
        }
        return sum;
    }

    /** Replaces x by R⁻¹x. */
    void solve(double[] x) {
        for (int j = x.length - 1; j >= 0; j--) {
            for (int i = j + 1; i < x.length; i++) {
                x[j] -= rows[j][i] * x[i];
            }
            x[j] = isIndependent(j) ? x[j] / rows[j][j] : 0;
        }
    }

    /** Replaces x by R′⁻¹x. */
    void solveTransposed(double[] x) {
        for (int j = 0; j < x.length; j++) {
            x[j] = isIndependent(j) ? x[j] / rows[j][j] : 0;
            for (int i = j + 1; i < x.length; i++) {
                x[i] -= rows[j][i] * x[j];
            }
        }
    }

    /** Returns the upper triangle of X′X. */
    private static double[][] products(double[][] columns) {
        double[][] products = new double[columns.length][columns.length];
        int length = columns.length == 0 ? 0 : columns[0].length;
        for (int from = 0; from < length; from += BLOCK) {
            int to = Math.min(length, from + BLOCK);
            for (int j = 0; j < columns.length; j++) {
                if (!isZero(columns[j], from, to)) {
                    for (int i = j; i < columns.length; i += 4) {
                        addFour(products[j], columns[j], columns, i, from, to);
                    }
                }
            }
        }
        return products;
    }

    private static boolean isZero(double[] column, int from, int to) {
        for (int t = from; t < to; t++) {
            if (column[t] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds the products of x with up to four columns, whose sums do not wait for one another. */
    private static void addFour(double[] sums, double[] x, double[][] columns, int first, int from, int to) {
        int last = columns.length - 1;
        double[] a = columns[first];
        double[] b = columns[Math.min(last, first + 1)];
        double[] c = columns[Math.min(last, first + 2)];
        double[] d = columns[Math.min(last, first + 3)];
        double withA = 0;
        double withB = 0;
        double withC = 0;
        double withD = 0;
        for (int t = from; t < to; t++) {
            withA += x[t] * a[t];
            withB += x[t] * b[t];
            withC += x[t] * c[t];
            withD += x[t] * d[t];
        }
        double[] found = {withA, withB, withC, withD};
        for (int i = first; i <= Math.min(last, first + 3); i++) {
            sums[i] += found[i - first];
        }
    }

    /** Cholesky's method, in place. Gives up at a column that has little new. */
    private static boolean factorise(double[][] matrix) {
        for (int j = 0; j < matrix.length; j++) {
            double[] row = matrix[j];
            double alone = row[j];
            for (int earlier = 0; earlier < j; earlier++) {
                for (int i = j; i < row.length; i++) {
                    row[i] -= matrix[earlier][j] * matrix[earlier][i];
                }
            }
            if (alone != 0 && !(row[j] > LEAST_NEW_SHARE * alone)) {
                return false;
            }
            double scale = alone == 0 ? 0 : 1 / Math.sqrt(row[j]);
            for (int i = j; i < row.length; i++) {
                row[i] *= scale;
            }
        }
        return true;
    }

    /** Modified Gram-Schmidt, on a copy. */
    private static double[][] byOrthogonalising(double[][] columns) {
        double[][] rows = new double[columns.length][columns.length];
        double[][] units = new double[columns.length][];
        for (int j = 0; j < columns.length; j++) {
            double[] rest = columns[j].clone();
            for (int i = 0; i < j; i++) {
                double component = LeastSquares.dot(rest, units[i]);
                double[] unit = units[i];
                for (int t = 0; t < rest.length; t++) {
                    rest[t] -= component * unit[t];
                }
                rows[i][j] = component;
            }
            double left = LeastSquares.dot(rest, rest);
            rows[j][j] = left > DEPENDENT_SHARE * LeastSquares.dot(columns[j], columns[j]) ? Math.sqrt(left) : 0;
            double scale = rows[j][j] > 0 ? 1 / rows[j][j] : 0;
            for (int t = 0; t < rest.length; t++) {
                rest[t] *= scale;
            }
            units[j] = rest;
        }
        return rows;
    }
}
