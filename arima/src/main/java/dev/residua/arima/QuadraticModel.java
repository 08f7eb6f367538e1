package dev.residua.arima;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;

/**
 * The local picture of the cost (n/2) ln ‖r‖²: its gradient, and Gauss-Newton curvature with a secant correction.
 *
 * <p>The correction matters at an MA root on the unit circle, where the Jacobian vanishes but the curvature does not.
 */
final class QuadraticModel {
    private static final double MIN_RIDGE = 1e-9;
    private static final int MAX_RIDGES = 80;

    private final int size;
    private final double[][] correction;
    private final double[][] curvature;
    private final double[][] lower;
    /** Minus the gradient. */
    private double[] descent;

    private double lastRidge;

    QuadraticModel(int size) {
        this.size = size;
        correction = new double[size][size];
        curvature = new double[size][size];
        lower = new double[size][size];
        descent = new double[size];
    }

    /**
     * Moves to a new point.
     *
     * @param weight n/‖r‖²
     * @param step what led here, or empty to start afresh
     */
    void update(double[][] jacobian, double[] r, double weight, double[] step) {
        double[] previous = descent;
        descent = new double[size];
        double[][] columns = new double[size + 1][];
        columns[0] = r;
        System.arraycopy(jacobian, 0, columns, 1, size);
        double[][] all = Vectors.products(columns);
        for (int i = 0; i < size; i++) {
            double[] products = all[i + 1];
            descent[i] = -weight * products[0];
            for (int j = 0; j <= i; j++) {
                curvature[i][j] = weight * products[j + 1];
                curvature[j][i] = curvature[i][j];
            }
            if (step.length == 0) {
                Arrays.fill(correction[i], 0);
            }
        }
        if (step.length > 0) {
            correct(step, previous);
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                curvature[i][j] += correction[i][j];
            }
        }
    }

    /** Returns the step of Levenberg and Marquardt that is no longer than {@code radius}. */
    double[] step(double radius) {
        double ridge = 0;
        for (int attempt = 0; attempt < MAX_RIDGES; attempt++) {
            if (SmallMatrices.factor(curvature, ridge + MIN_RIDGE, lower)) {
                double[] step = SmallMatrices.solve(lower, descent);
                double squared = LeastSquares.dot(step, step);
                double length = Math.sqrt(squared);
                if (length <= radius) {
                    lastRidge = ridge;
                    return step;
                }
                // Newton's method on 1/length, aimed a little inside the radius so that it ends.
                ridge += squared
                        / LeastSquares.dot(step, SmallMatrices.solve(lower, step))
                        * (length / (0.9 * radius) - 1);
            } else {
                ridge = Math.max(3 * ridge, 0.01);
            }
        }
        return new double[size];
    }

    /** Returns whether the last step was Newton's own. */
    boolean wasUndamped() {
        return lastRidge == 0;
    }

    /** Returns by how much a step is expected to lower the cost. */
    double expectedGain(double[] step) {
        return LeastSquares.dot(descent, step) - 0.5 * LeastSquares.dot(step, SmallMatrices.multiply(curvature, step));
    }

    /** The update of Dennis, Gay and Welsch, so that curvature times the step equals the change in the gradient. */
    private void correct(double[] step, double[] previous) {
        double[] change = new double[size];
        double[] wanted = SmallMatrices.multiply(curvature, step);
        for (int i = 0; i < size; i++) {
            change[i] = previous[i] - descent[i];
            wanted[i] = change[i] - wanted[i];
        }
        double[] given = SmallMatrices.multiply(correction, step);
        double along = LeastSquares.dot(change, step);
        double claimed = Math.abs(LeastSquares.dot(step, given));
        double needed = Math.abs(LeastSquares.dot(step, wanted));
        double kept = claimed > needed ? needed / claimed : 1;
        for (int i = 0; i < size; i++) {
            wanted[i] -= kept * given[i];
        }
        boolean usable = along > 0;
        double excess = usable ? LeastSquares.dot(wanted, step) / along : 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double rankTwo = wanted[i] * change[j] + change[i] * wanted[j] - excess * change[i] * change[j];
                correction[i][j] = kept * correction[i][j] + (usable ? rankTwo / along : 0);
            }
        }
    }
}
