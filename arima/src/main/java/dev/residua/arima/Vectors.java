package dev.residua.arima;

/** In-place arithmetic on long columns. */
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
}
