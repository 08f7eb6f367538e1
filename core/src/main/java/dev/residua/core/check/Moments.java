package dev.residua.core.check;

import dev.residua.core.math.LeastSquares;

/** Sample moments about the mean, with divisor n, computed so that no unit of measurement overflows. */
final class Moments {
    /** Variation below this share of the values' size is rounding error. */
    private static final double ROUNDING = 1e-14;

    final double mean;
    final double deviation;
    final double skewness;
    final double excessKurtosis;
    final boolean constant;
    final double[] standardized;

    Moments(double[] x) {
        int n = x.length;
        double largest = Double.MIN_NORMAL;
        double sum = 0;
        for (double value : x) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
            sum += value - x[0];
        }
        mean = n == 0 ? 0 : x[0] + sum / n;
        standardized = new double[n];
        double unit = 1 / largest;
        for (int t = 0; t < n; t++) {
            standardized[t] = (x[t] - mean) * unit;
        }
        double relative = Math.sqrt(LeastSquares.dot(standardized, standardized) / n);
        constant = !(relative > ROUNDING);
        deviation = constant ? 0 : relative * largest;
        double scale = constant ? 0 : 1 / relative;
        double cubes = 0;
        double fourths = 0;
        for (int t = 0; t < n; t++) {
            double z = standardized[t] * scale;
            standardized[t] = z;
            cubes += z * z * z;
            fourths += z * z * z * z;
        }
        skewness = cubes / n;
        excessKurtosis = fourths / n - 3;
    }
}
