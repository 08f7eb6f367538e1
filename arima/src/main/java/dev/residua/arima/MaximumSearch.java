package dev.residua.arima;

import java.util.Arrays;

/** Chooses the starts from which the likelihood is climbed. */
final class MaximumSearch {
    private static final int MAX_ITERATIONS = 300;
    /** In log-likelihood; the estimates are then within about 0.0005 standard errors of the maximum. */
    private static final double TOLERANCE = 1e-7;
    /** The gradient vanishes on the unit circle, so a climb that began there would never leave. */
    private static final double OFF_THE_CIRCLE = 1.02;

    private MaximumSearch() {}

    static Climb near(Likelihood likelihood, double[] start) {
        double[] given = likelihood.space().admit(start, 1 - 1e-6);
        double[] inside = likelihood.space().admit(start, OFF_THE_CIRCLE);
        Climb climb = finish(new Climb(likelihood, inside));
        if (!Arrays.equals(given, inside)) {
            Climb fromTheCircle = new Climb(likelihood, given);
            climb = fromTheCircle.cost() < climb.cost() ? finish(fromTheCircle) : climb;
        }
        return Double.isFinite(climb.cost()) ? climb : global(likelihood);
    }

    static Climb global(Likelihood likelihood) {
        StartingValues guesses = new StartingValues(likelihood);
        Climb best = finish(start(likelihood, guesses.movingAverageFirst()));
        return best;
    }

    static Climb start(Likelihood likelihood, double[] guess) {
        return new Climb(likelihood, likelihood.space().admit(guess, OFF_THE_CIRCLE));
    }

    static Climb finish(Climb climb) {
        return climb.run(MAX_ITERATIONS, TOLERANCE);
    }
}
