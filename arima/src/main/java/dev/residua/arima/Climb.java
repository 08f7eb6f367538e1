package dev.residua.arima;

import dev.residua.core.math.LeastSquares;
import java.util.concurrent.CancellationException;

/**
 * A trust-region ascent of the likelihood from one start, which can be paused and resumed.
 *
 * <p>In a long series the regression coefficients and the ARMA ones barely depend on each other. The climb then holds the former, so
 * that a step filters one column in place of all, and estimates them again only when that may gain something.
 */
final class Climb {
    private static final double DIFFERENCE = 1e-7;
    private static final double FIRST_RADIUS = 0.5;
    private static final double MAX_RADIUS = 2;
    private static final double MIN_RADIUS = 1e-9;
    /** How far inside the unit circle an MA root may stray before it is reflected and the curvature is forgotten. */
    private static final double STRAY = 0.9;

    private static final double ON_THE_CIRCLE = 0.99;
    private static final double LAST_STEP = 100;

    /** If the regression gains more than this share of what the steps gained, holding it would only slow the climb. */
    private static final double MOST_COUPLING = 0.1;

    private static final double[] AFRESH = {};

    private final Likelihood likelihood;
    private final CoefficientSpace space;
    private final QuadraticModel model;
    private double[] point;

    /** The coefficients at that point. */
    private double[] atPoint;

    private double[] beta;
    private double[] r;
    private double squares;
    private double[] lastStep = AFRESH;
    private boolean modelIsCurrent;
    private double radius = FIRST_RADIUS;
    private boolean converged;

    private boolean holdsRegression;

    /** What the steps have added to the log-likelihood since the regression was estimated. */
    private double gainWhileHeld;

    /** The share of that which estimating the regression again is expected to add. */
    private double coupling;

    Climb(Likelihood likelihood, double[] coefficients) {
        this.likelihood = likelihood;
        space = likelihood.space();
        model = new QuadraticModel(space.free().length);
        point = space.toCoordinates(coefficients);
        beta = new double[likelihood.regressionNames().size()];
        r = new double[likelihood.length()];
        atPoint = space.toCoefficients(point);
        squares = likelihood.evaluate(atPoint, beta, r);
        holdsRegression = likelihood.isWorthHoldingRegression();
        coupling = (double) beta.length / likelihood.count();
    }

    /** Returns the negative log-likelihood, up to a constant; infinite where it cannot be computed. */
    double cost() {
        return squares > 0 ? 0.5 * likelihood.count() * Math.log(squares) : Double.POSITIVE_INFINITY;
    }

    boolean hasConverged() {
        return converged;
    }

    /** Returns the stationary and invertible coefficients reached. */
    double[] coefficients() {
        // An MA factor has its coefficients as its coordinates.
        double[] invertible = atPoint.clone();
        space.reflect(invertible, 1);
        return invertible;
    }

    /** Returns the scaled regression coefficients, which mirroring an MA root leaves as they are. */
    double[] regression() {
        return beta.clone();
    }

    /** Climbs until a step is expected to add less than {@code tolerance} to the log-likelihood. */
    Climb run(int maxIterations, double tolerance) {
        converged = space.free().length == 0;

        for (int iteration = 0; iteration < maxIterations && !converged && squares > 0; iteration++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the fit was interrupted");
            }
            if (!modelIsCurrent) {
                model.update(differentiate(), r, likelihood.count() / squares, lastStep);
                modelIsCurrent = true;
            }
            converged = !advance(tolerance);
            // Beyond the circle, two roots that mirror each other look like a maximum without being one.
            if (space.reflect(point, converged ? ON_THE_CIRCLE : STRAY)) {
                atPoint = space.toCoefficients(point);
                evaluateAfresh();
            } else if ((converged || iteration == maxIterations - 1) && coupling * gainWhileHeld > tolerance) {
                releaseRegression();
            }
        }
        return this;
    }

    private void releaseRegression() {
        double before = cost();
        double bySteps = gainWhileHeld;
        evaluateAfresh();
        coupling = Math.max(coupling, (before - cost()) / bySteps);
        holdsRegression = coupling < MOST_COUPLING;
    }

    private void evaluateAfresh() {
        beta = new double[beta.length];
        squares = likelihood.evaluate(atPoint, beta, r);
        gainWhileHeld = 0;
        lastStep = AFRESH;
        modelIsCurrent = false;
        converged = false;
    }

    private double[][] differentiate() {
        int[] free = space.free();
        double[][] points = new double[free.length][];
        double[] steps = new double[free.length];
        for (int j = 0; j < free.length; j++) {
            steps[j] = point[free[j]] > 0 ? -DIFFERENCE : DIFFERENCE;
            points[j] = space.beside(point, atPoint, free[j], steps[j]);
        }
        return likelihood.differentiate(points, steps, beta, r);
    }

    /** Takes one step up, and returns false if no further one is worth taking. */
    private boolean advance(double tolerance) {
        int[] free = space.free();
        double[] trialBeta = holdsRegression ? beta : new double[beta.length];
        double[] trialR = new double[r.length];
        while (radius > MIN_RADIUS) {
            double[] step = model.step(radius);
            if (!(model.expectedGain(step) > tolerance)) {
                return false;
            }
            double wanted = Math.sqrt(LeastSquares.dot(step, step));
            double[] trial = space.move(point, step);
            for (int j = 0; j < free.length; j++) {
                step[j] = trial[free[j]] - point[free[j]];
            }
            double expected = model.expectedGain(step);
            double[] atTrial = space.toCoefficients(trial);
            double trialSquares = holdsRegression
                    ? likelihood.evaluateHolding(atTrial, beta, trialR)
                    : likelihood.evaluate(atTrial, trialBeta, trialR);
            double gain = 0.5 * likelihood.count() * Math.log(squares / trialSquares);
            boolean accepted = gain > 0.01 * tolerance;
            // Every refused step shrinks the radius, so the loop ends even where a wall cuts steps short.
            if (!accepted || gain < 0.25 * Math.abs(expected)) {
                radius = 0.35 * wanted;
            } else if (gain > 0.7 * expected) {
                radius = Math.min(MAX_RADIUS, Math.max(radius, 2.5 * wanted));
            }
            if (accepted) {
                point = trial;
                atPoint = atTrial;
                beta = trialBeta;
                r = trialR;
                squares = trialSquares;
                gainWhileHeld += holdsRegression ? gain : 0;
                lastStep = step;
                modelIsCurrent = false;
                // A Newton step that does just what was expected of it leaves only a small share of its gain.
                return !(model.wasUndamped()
                        && expected < LAST_STEP * tolerance
                        && Math.abs(gain - expected) < 0.1 * expected);
            }
        }
        return false;
    }
}
