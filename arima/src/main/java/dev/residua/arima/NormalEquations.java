package dev.residua.arima;

import dev.residua.core.math.LeastSquares;
import java.util.Optional;

/**
 * Least-squares coefficients from the products of the columns. That is several times quicker than orthogonalising them, but it is
 * less exact if they are nearly dependent.
 *
 * <p>A climb solves a run of problems whose columns change little. Where there are many columns, the last factor is kept, and a few
 * passes refine the last solution in place of columns² products. One thread only.
 */
final class NormalEquations {

    /** Each column must keep this share of its squares beside those before it, which leaves about ten digits. */
    private static final double LEAST_NEW_SHARE = 1e-5;

    /** A pass costs about as much as multiplying every column with this many others, twice over. */
    private static final int COLUMNS_PER_PASS = 8;

    private static final int FEWEST_PASSES = 3;

    /** Refining ends with a pass that removes less than this share of the residuals' squares. */
    private static final double REFINED = 1e-13;

    /** A kept factor is too far off unless each pass finds at most this share of what the last one found. */
    private static final double SLOWEST_PROGRESS = 0.02;

    private double[][] factor = {};
    private double[] solution = {};

    /** Takes the response and then the columns. Returns nothing where they must be orthogonalised. */
    Optional<double[]> solve(double[][] data) {
        int passes = factor.length / COLUMNS_PER_PASS;
        boolean solved = (passes >= FEWEST_PASSES && refine(data, passes)) || factorise(data);
        return solved ? Optional.of(solution.clone()) : Optional.empty();
    }

    private boolean factorise(double[][] data) {
        int k = data.length - 1;
        double[][] products = Vectors.products(data);
        double[][] rows = new double[k][];
        double[] right = new double[k];
        factor = new double[0][];
        for (int i = 0; i < k; i++) {
            double[] own = products[i + 1];
            double[] row = new double[i + 1];
            rows[i] = row;
            for (int j = 0; j < i; j++) {
                row[j] = (own[j + 1] - dot(row, rows[j], j)) / rows[j][j];
            }
            double left = own[i + 1] - dot(row, row, i);
            if (!(left > LEAST_NEW_SHARE * own[i + 1])) {
                return false;
            }
            row[i] = Math.sqrt(left);
            right[i] = own[0];
        }
        factor = rows;
        solution = substitute(right);
        return true;
    }

    private boolean refine(double[][] data, int passes) {
        double[] residuals = data[0].clone();
        double[] step = solution.clone();
        double lastGain = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < passes; pass++) {
            for (int j = 0; j < step.length; j++) {
                Vectors.subtract(residuals, step[j], data[j + 1]);
            }
            double[] slopes = new double[step.length];
            for (int j = 0; j < step.length; j++) {
                slopes[j] = LeastSquares.dot(residuals, data[j + 1]);
            }
            step = substitute(slopes.clone());
            Vectors.subtract(solution, -1, step);
            double gain = LeastSquares.dot(step, slopes);
            if (gain < REFINED * LeastSquares.dot(residuals, residuals)) {
                return true;
            }
            if (!(gain < SLOWEST_PROGRESS * lastGain)) {
                return false;
            }
            lastGain = gain;
        }
        return false;
    }

    /** Solves with the factor and then its transpose, in place. */
    private double[] substitute(double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - dot(factor[i], x, i)) / factor[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            double[] row = factor[i];
            x[i] /= row[i];
            for (int j = 0; j < i; j++) {
                x[j] -= row[j] * x[i];
            }
        }
        return x;
    }

    private static double dot(double[] left, double[] right, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
