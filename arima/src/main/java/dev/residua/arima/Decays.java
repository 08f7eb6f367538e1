package dev.residua.arima;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.TransferFunction;
import java.util.List;

/** The estimated decays of a model's transfer functions. They follow the ARMA coefficients in the optimiser's vector. */
final class Decays {
    /** A decay of 1 has no long-run effect, and makes the column of the unknown start a constant. */
    static final double LIMIT = 0.999;

    private static final double FIRST_GUESS = 0.5;

    /** Of the distance from ±1: enough to tell two decays apart, and too little to make a guess worse. */
    private static final double APART = 0.013;

    /** The half-life about doubles from one to the next. A weak effect can have a maximum near each end. */
    private static final List<Double> GRID = List.of(-0.8, -0.4, 0.0, 0.3, 0.55, 0.75, 0.87, 0.93, 0.97, 0.99);

    private Decays() {}

    static List<String> freeIn(ModelSpec spec) {
        return TransferFunction.in(spec).stream()
                .map(TransferFunction::decayName)
                .filter(name -> !spec.fixed().containsKey(name))
                .toList();
    }

    /** Returns the first guess at one of the decays, which count from 0. */
    static double firstGuess(int which) {
        return apart(FIRST_GUESS, which);
    }

    /**
     * Transfer functions with the same decay have the same column for their unknown start. So a guess is never that for
     * another decay, nor a round number at which the user may hold one.
     */
    private static double apart(double guess, int which) {
        return guess - APART * (1 - Math.abs(guess)) * (which + 1.0) / (1 + APART * which);
    }

    /** Puts the decays that another model has into a guess, and the best of a grid for those that it lacks. */
    static double[] from(FittedModel start, Likelihood likelihood, double[] guess) {
        CoefficientSpace space = likelihood.space();
        double[] filled = guess.clone();
        for (int i = space.armaCount(); i < space.size(); i++) {
            filled[i] = start.estimate(space.name(i)).orElse(firstGuess(i - space.armaCount()));
        }
        for (int i = space.armaCount(); i < space.size(); i++) {
            if (start.estimate(space.name(i)).isEmpty()) {
                filled = bestOnGrid(likelihood, space.admit(filled, 1), i, 0);
            }
        }
        return filled;
    }

    /** Returns the coefficients with one decay at the best point of the grid that is at least so far from its own value. */
    static double[] bestOnGrid(Likelihood likelihood, double[] coefficients, int index, double distance) {
        double[] best = coefficients;
        double lowest = Double.POSITIVE_INFINITY;
        for (double decay : GRID) {
            if (Math.abs(coordinate(decay) - coordinate(coefficients[index])) >= distance) {
                double[] moved = coefficients.clone();
                moved[index] = apart(decay, index - likelihood.space().armaCount());
                double cost = new Climb(likelihood, moved).cost();
                if (cost < lowest) {
                    lowest = cost;
                    best = moved;
                }
            }
        }
        return best;
    }

    /** Returns the inverse hyperbolic tangent, in which the optimiser moves a decay. */
    static double coordinate(double decay) {
        double within = Math.max(-LIMIT, Math.min(LIMIT, decay));
        return 0.5 * Math.log((1 + within) / (1 - within));
    }
}
