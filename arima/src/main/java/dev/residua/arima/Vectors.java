package dev.residua.arima;

import dev.residua.core.math.LeastSquares;

/** Arithmetic on long columns. */
final class Vectors {
    /** Added in a recursion, it keeps a response that dies out from ending in subnormal numbers, which are very slow. */
    static final double FLOOR = 1e-100;

    /** What the floor leaves in a column that is otherwise zero. */
    private static final double NOTHING = 1e-90;

    /** So many rows of a hundred columns stay in the processor's cache. */
    private static final int CACHED_ROWS = 512;

    private static final int FEWEST_FOR_BLOCKS = 4;

    private Vectors() {}

    static void scale(double[] x, double factor) {
        for (int t = 0; t < x.length; t++) {
            x[t] *= factor;
        }
    }

    /** The column may be the shorter. */
    static void subtract(double[] from, double factor, double[] column) {
        for (int t = 0; t < column.length; t++) {
            from[t] -= factor * column[t];
        }
    }

    /** Returns, for each column but the first, its products with all before it and itself. A row may go on beyond that. */
    static double[][] products(double[][] data) {
        int last = data.length - 1;
        int length = data[0].length;
        double[][] products = new double[last + 2][];
        if (data.length < FEWEST_FOR_BLOCKS) {
            for (int i = 1; i <= last; i++) {
                products[i] = new double[i + 1];
                for (int j = 0; j <= i; j++) {
                    products[i][j] = LeastSquares.dot(data[i], data[j]);
                }
            }
            return products;
        }
        int[] starts = new int[last + 1];
        for (int i = 0; i <= last + 1; i++) {
            products[i] = new double[i + 5];
        }
        // The column of an outlier or a holiday is zero up to its date.
        for (int i = 0; i <= last; i++) {
            while (starts[i] < length && Math.abs(data[i][starts[i]]) < NOTHING) {
                starts[i]++;
            }
        }
        for (int from = 0; from < length; from += CACHED_ROWS) {
            int to = Math.min(length, from + CACHED_ROWS);
            for (int i = 0; i <= last; i += 2) {
                int start = Math.max(from, Math.min(starts[i], starts[Math.min(i + 1, last)]));
                for (int j = 0; j <= Math.min(i + 1, last) && start < to; j += 4) {
                    addProducts(data, i, j, start, to, products);
                }
            }
        }
        return products;
    }

    /** Multiplies two columns with four others, so that each is read less often and no sum waits for another. */
    private static void addProducts(double[][] data, int i, int j, int from, int to, double[][] products) {
        int last = data.length - 1;
        double[] x = data[i];
        double[] y = data[Math.min(i + 1, last)];
        double[] a = data[j];
        double[] b = data[Math.min(j + 1, last)];
        double[] c = data[Math.min(j + 2, last)];
        double[] d = data[Math.min(j + 3, last)];
        double xa = 0;
        double xb = 0;
        double xc = 0;
        double xd = 0;
        double ya = 0;
        double yb = 0;
        double yc = 0;
        double yd = 0;
        for (int t = from; t < to; t++) {
            double ofX = x[t];
            double ofY = y[t];
            double ofA = a[t];
            double ofB = b[t];
            double ofC = c[t];
            double ofD = d[t];
            xa += ofX * ofA;
            xb += ofX * ofB;
            xc += ofX * ofC;
            xd += ofX * ofD;
            ya += ofY * ofA;
            yb += ofY * ofB;
            yc += ofY * ofC;
            yd += ofY * ofD;
        }
        add(products[i], j, xa, xb, xc, xd);
        add(products[i + 1], j, ya, yb, yc, yd);
    }

    private static void add(double[] row, int j, double first, double second, double third, double fourth) {
        row[j] += first;
        row[j + 1] += second;
        row[j + 2] += third;
        row[j + 3] += fourth;
    }
}
