package dev.residua.core.shocks;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;

/** Maximises a {@link ShockLikelihood} by Fisher's scoring, within the form's limits and with some coefficients held. */
final class Scoring {
    private static final int MAX_STEPS = 200;
    private static final int MAX_HALVINGS = 20;
    /** In log-likelihood; the estimates are then within about 0.001 standard errors of the maximum. */
    private static final double TOLERANCE = 3e-7;

    private static final double AT_THE_LIMIT = 1e-9;
    /** Added to the information across a limit, it keeps a step from crossing. */
    private static final double WALL = 1e13;
    /** Keeps the step finite where coefficients cannot be told apart, as GARCH's ω and β cannot when α is 0. */
    private static final double RIDGE = 1e-9;

    private Scoring() {}

    static double[] maximise(ShockLikelihood likelihood, double[] start, boolean[] held) {
        VarianceForm form = likelihood.form();
        double[] point = start;
        double value = likelihood.objective(point);
        double[][] information = {};
        for (int iteration = 0; iteration < MAX_STEPS; iteration++) {
            double[] variances = likelihood.variances(point);
            double[][] slopes = form.logSlopes(point, likelihood.squares(), variances);
            double[] gradient = likelihood.gradient(point, variances, slopes);
            information = iteration == 0 || form.isRandom() ? likelihood.information(slopes) : information;
            double[] step = step(information, gradient, held, form.limits(), point);
            if (!(LeastSquares.dot(step, gradient) > 2 * TOLERANCE)) {
                break;
            }
            double length = longestWithin(form.limits(), point, step);
            double[] trial = moved(form.limits(), point, step, length);
            double reached = likelihood.objective(trial);
            for (int halvings = 0; halvings < MAX_HALVINGS && !(reached > value); halvings++) {
                length /= 2;
                trial = moved(form.limits(), point, step, length);
                reached = likelihood.objective(trial);
            }
            if (!(reached > value)) {
                break;
            }
            point = trial;
            value = reached;
        }
        return point;
    }

    /** Returns a solver for the information of the coefficients that are not held. A held one gets the solution 0. */
    static DecompositionSolver solver(double[][] information, boolean[] held) {
        return new LUDecomposition(new Array2DRowRealMatrix(regularised(information, held), false), 0).getSolver();
    }

    private static double[][] regularised(double[][] information, boolean[] held) {
        double[][] matrix = new double[information.length][information.length];
        for (int j = 0; j < matrix.length; j++) {
            for (int i = 0; i < matrix.length; i++) {
                matrix[j][i] = held[j] || held[i] ? 0 : information[j][i];
            }
            matrix[j][j] = held[j] ? Double.MAX_VALUE : matrix[j][j] + RIDGE;
        }
        return matrix;
    }

    private static double[] step(
            double[][] information, double[] gradient, boolean[] held, double[][] limits, double[] point) {
        double[][] walled = information;
        boolean[] isWall = new boolean[limits.length];
        while (true) {
            double[] step = solve(regularised(walled, held), gradient);
            Arrays.setAll(step, j -> held[j] ? 0 : step[j]);
            int crossed = 0;
            while (crossed < limits.length
                    && (isWall[crossed]
                            || !(slack(limits[crossed], point) < AT_THE_LIMIT && along(limits[crossed], step) > 0))) {
                crossed++;
            }
            if (crossed == limits.length) {
                return step;
            }
            isWall[crossed] = true;
            walled = withWall(walled, limits[crossed]);
        }
    }

    private static double[][] withWall(double[][] information, double[] limit) {
        double[][] walled = new double[information.length][information.length];
        for (int j = 0; j < walled.length; j++) {
            for (int i = 0; i < walled.length; i++) {
                walled[j][i] = information[j][i] + WALL * limit[j] * limit[i];
            }
        }
        return walled;
    }

    /** Eliminates in place. The matrix is positive definite, so it needs no pivots, and too small to repay a library. */
    private static double[] solve(double[][] matrix, double[] right) {
        double[] x = right.clone();
        for (int j = 0; j < x.length; j++) {
            for (int row = j + 1; row < x.length; row++) {
                double share = matrix[row][j] / matrix[j][j];
                for (int i = j + 1; i < x.length; i++) {
                    matrix[row][i] -= share * matrix[j][i];
                }
                x[row] -= share * x[j];
            }
        }
        for (int j = x.length - 1; j >= 0; j--) {
            for (int i = j + 1; i < x.length; i++) {
                x[j] -= matrix[j][i] * x[i];
            }
            x[j] /= matrix[j][j];
        }
        return x;
    }

    private static double longestWithin(double[][] limits, double[] point, double[] step) {
        double length = 1;
        for (double[] limit : limits) {
            if (slack(limit, point) >= AT_THE_LIMIT && along(limit, step) > 0) {
                length = Math.min(length, slack(limit, point) / along(limit, step));
            }
        }
        return length;
    }

    static double slack(double[] limit, double[] point) {
        return limit[point.length] - along(limit, point);
    }

    private static double along(double[] limit, double[] direction) {
        return LeastSquares.dot(Arrays.copyOf(limit, direction.length), direction);
    }

    /** A wall is steep but not solid, so whatever a huge gradient pushed through it is put back. */
    private static double[] moved(double[][] limits, double[] point, double[] step, double length) {
        double[] moved = new double[point.length];
        Arrays.setAll(moved, j -> point[j] + length * step[j]);
        for (double[] limit : limits) {
            double excess = -slack(limit, moved) / along(limit, Arrays.copyOf(limit, moved.length));
            if (excess > 0) {
                Arrays.setAll(moved, j -> moved[j] - excess * limit[j]);
            }
        }
        return moved;
    }
}
