package dev.residua.core.shocks;

import dev.residua.core.math.LeastSquares;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Maximises a {@link ShockLikelihood} within limits, with some coefficients held. It takes the steps of Fisher's scoring
 * until the maximum is near. From there it corrects the information by the rule of BFGS, because the expected information
 * misjudges the curvature of a model that is not quite true, and scoring alone would then take many small steps.
 */
final class Scoring {
    private static final int MAX_STEPS = 200;
    private static final int MAX_HALVINGS = 20;
    /** In log-likelihood; the estimates are then within about 0.001 standard errors of the maximum. */
    private static final double TOLERANCE = 3e-7;

    /** The maximum is near once a step promises less log-likelihood than this. */
    private static final double NEAR = 0.1;

    /** Steps cut to less than this share run along a ridge. They are then damped, so that the other directions get a turn. */
    private static final double SHORT_STEP = 0.1;

    private static final double LEAST_DAMPING = 1e-6;
    private static final double AT_THE_LIMIT = 1e-9;
    /** Added to the information across a limit, it keeps a step from crossing. */
    private static final double WALL = 1e13;
    /** Keeps the step finite where coefficients cannot be told apart, as GARCH's ω and β cannot when α is 0. */
    private static final double RIDGE = 1e-9;

    private Scoring() {}

    /** Starts where the likelihood stands, and leaves it at the maximum. */
    static void maximise(ShockLikelihood likelihood, double[][] limits, boolean[] held) {
        double[] gradient = likelihood.gradient();
        double[][] information = likelihood.information();
        boolean isCorrected = false;
        boolean wasShort = false;
        double damping = 0;
        for (int iteration = 0; iteration < MAX_STEPS; iteration++) {
            double[] point = likelihood.point();
            double[] step = step(damped(information, damping), gradient, held, limits, point);
            double promise = LeastSquares.dot(step, gradient) / 2;
            double length = promise > TOLERANCE ? climb(likelihood, limits, step) : 0;
            if (length == 0 && !isCorrected) {
                break;
            }
            boolean isShort = length > 0 && length < SHORT_STEP;
            damping = isShort && wasShort ? Math.max(LEAST_DAMPING, 10 * damping) : damping / 10;
            wasShort = isShort;
            double[] next = length == 0 ? gradient : likelihood.gradient();
            // Only the expected information may end the search: a corrected one can overlook a long, flat ridge.
            isCorrected = promise < NEAR
                    && length >= SHORT_STEP
                    && correct(information, minus(likelihood.point(), point), minus(gradient, next));
            information = isCorrected ? information : likelihood.information();
            gradient = next;
        }
    }

    /** Halves a step until the likelihood rises, and returns the share of it that was taken; 0 if none was. */
    private static double climb(ShockLikelihood likelihood, double[][] limits, double[] step) {
        double[] point = likelihood.point();
        double value = likelihood.objective();
        double length = longestWithin(limits, point, step);
        for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
            likelihood.moveTo(moved(limits, point, step, length));
            if (likelihood.objective() > value) {
                return length;
            }
            length /= 2;
        }
        likelihood.moveTo(point);
        return 0;
    }

    /** Makes the information agree with how the gradient fell over a move. That cannot be done if it rose. */
    private static boolean correct(double[][] information, double[] move, double[] fall) {
        double[] foreseen = new double[move.length];
        for (int j = 0; j < move.length; j++) {
            foreseen[j] = LeastSquares.dot(information[j], move);
        }
        double curvature = LeastSquares.dot(fall, move);
        double foreseenCurvature = LeastSquares.dot(foreseen, move);
        if (!(curvature > 0 && foreseenCurvature > 0)) {
            return false;
        }
        for (int j = 0; j < move.length; j++) {
            double added = fall[j] / curvature;
            double removed = foreseen[j] / foreseenCurvature;
            for (int i = 0; i < move.length; i++) {
                information[j][i] += added * fall[i] - removed * foreseen[i];
            }
        }
        return true;
    }

    private static double[][] damped(double[][] information, double damping) {
        double[][] damped = new double[information.length][];
        for (int j = 0; j < damped.length; j++) {
            damped[j] = information[j].clone();
            damped[j][j] *= 1 + damping;
        }
        return damped;
    }

    private static double[] minus(double[] left, double[] right) {
        double[] difference = new double[left.length];
        for (int j = 0; j < left.length; j++) {
            difference[j] = left[j] - right[j];
        }
        return difference;
    }

    /** Returns the inverse of the information of the coefficients that are not held. A held one gets zeros. */
    static double[][] covariance(double[][] information, boolean[] held) {
        return new LUDecomposition(new Array2DRowRealMatrix(regularised(information, held), false), 0)
                .getSolver()
                .getInverse()
                .getData();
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
            for (int j = 0; j < step.length; j++) {
                step[j] = held[j] ? 0 : step[j];
            }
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
        double sum = 0;
        for (int j = 0; j < direction.length; j++) {
            sum += limit[j] * direction[j];
        }
        return sum;
    }

    /** A wall is steep but not solid, so whatever a huge gradient pushed through it is put back. */
    private static double[] moved(double[][] limits, double[] point, double[] step, double length) {
        double[] moved = new double[point.length];
        for (int j = 0; j < moved.length; j++) {
            moved[j] = point[j] + length * step[j];
        }
        for (double[] limit : limits) {
            if (slack(limit, moved) < 0) {
                double excess = -slack(limit, moved) / along(limit, Arrays.copyOf(limit, moved.length));
                Arrays.setAll(moved, j -> moved[j] - excess * limit[j]);
            }
        }
        return moved;
    }
}
