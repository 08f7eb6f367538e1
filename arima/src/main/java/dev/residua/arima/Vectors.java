package dev.residua.arima;

/** Arithmetic on long columns. */
final class Vectors {
    /** Added in a recursion, it keeps a response that dies out from ending in subnormal numbers, which are very slow. */
    static final double FLOOR = 1e-100;

    private Vectors() {}

    static void scale(double[] x, double factor) {
        for (int t = 0; t < x.length; t++) {
            x[t] *= factor;
        }
    }

    static void subtract(double[] from, double factor, double[] column) {
        for (int t = 0; t < from.length; t++) {
            from[t] -= factor * column[t];
        }
    }

    /** Multiplies a column with itself and all before it, four at a time so that it is read less often. */
    static double[] products(double[][] data, int last) {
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
}
