package dev.residua.arima;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Chooses the starts from which the likelihood is climbed, and keeps the highest summit. */
final class MaximumSearch {
    private static final int MAX_ITERATIONS = 300;
    /** In log-likelihood; the estimates are then within about 0.0005 standard errors of the maximum. */
    private static final double TOLERANCE = 1e-7;
    /** For the refits of searches and simulations, which need no more than 0.005 standard errors. */
    private static final double NEAR_TOLERANCE = 1e-5;
    /** Enough to tell summits apart. Only the winner is climbed to the top. */
    private static final double ROUGH_TOLERANCE = 1e-3;

    private static final int ROUGH_ITERATIONS = 60;
    /** A start is given up if a few more steps at its present pace would leave it this far behind in log-likelihood. */
    private static final double HOPELESS = 1.5;

    private static final double STEPS_HOPED_FOR = 3;

    /** In every coefficient. Distinct maxima near the unit circle lie little further apart. */
    private static final double SAME_PLACE = 0.02;

    /** Further starts may together cost this much, in the units of {@link ModelSpec#fitCost}. */
    private static final double WORK_FOR_STARTS = 2e7;
    /** The gradient vanishes on the unit circle, so a climb that began there would never leave. */
    private static final double OFF_THE_CIRCLE = 1.02;

    private static final double FAR_FROM_UNIT_ROOT = -0.6;

    /** In a decay's coordinate. From nearer than this a climb only returns to where it was. */
    private static final double OTHER_DECAY = 0.7;

    private final Likelihood likelihood;
    private final List<Place> visited = new ArrayList<>();
    private Climb best;
    private int furtherStarts;

    private MaximumSearch(Likelihood likelihood, double[] firstGuess) {
        this.likelihood = likelihood;
        best = start(likelihood, firstGuess);
    }

    /** Climbs to the maximum nearest a start. */
    static Climb near(Likelihood likelihood, double[] start) {
        double[] given = likelihood.space().admit(start, 1 - 1e-6);
        double[] inside = likelihood.space().admit(start, OFF_THE_CIRCLE);
        Climb climb = finish(likelihood, new Climb(likelihood, inside), NEAR_TOLERANCE);
        if (!Arrays.equals(given, inside)) {
            Climb fromTheCircle = new Climb(likelihood, given);
            climb = fromTheCircle.cost() < climb.cost() ? finish(likelihood, fromTheCircle) : climb;
        }
        return Double.isFinite(climb.cost()) ? climb : global(likelihood);
    }

    /** Looks for the highest maximum. Rival maxima arise where AR and MA factors can nearly cancel. */
    static Climb global(Likelihood likelihood) {
        CoefficientSpace space = likelihood.space();
        StartingValues guesses = new StartingValues(likelihood);
        MaximumSearch search = new MaximumSearch(likelihood, guesses.movingAverageFirst());
        boolean regularMix = space.order(ArmaFactor.AR) > 0 && space.order(ArmaFactor.MA) > 0;
        boolean seasonalMix = space.order(ArmaFactor.SAR) > 0 && space.order(ArmaFactor.SMA) > 0;
        if (regularMix || seasonalMix) {
            search.best.run(ROUGH_ITERATIONS, ROUGH_TOLERANCE);
            if (seasonalMix || Math.min(space.order(ArmaFactor.AR), space.order(ArmaFactor.MA)) == 1) {
                search.challenge(List.of(guesses.autoregressionFirst()));
            }
            search.challenge(guesses.nearlyCancelling(search.best.coefficients(), false));
            search.challenge(guesses.nearlyCancelling(search.best.coefficients(), true));
        }
        if (!regularMix && space.order(ArmaFactor.MA) > 1) {
            search.best.run(ROUGH_ITERATIONS, ROUGH_TOLERANCE);
            search.challenge(guesses.nearlyNonInvertible(search.best.coefficients()));
        }
        search.best = finish(likelihood, search.best);
        search.probeUnitRoot(ArmaFactor.MA);
        search.probeUnitRoot(ArmaFactor.SMA);
        search.probeDecays();
        if (!Double.isFinite(search.best.cost())) {
            throw new ResiduaException("the likelihood cannot be computed: the model is too close to a unit root");
        }
        return search.best;
    }

    /** A first-order MA factor can have a second maximum at −1, as when a difference was not needed. */
    private void probeUnitRoot(ArmaFactor factor) {
        CoefficientSpace space = likelihood.space();
        double[] guess = best.coefficients();
        if (space.order(factor) == 1 && space.get(guess, factor)[0] > FAR_FROM_UNIT_ROOT) {
            space.set(guess, factor, new double[] {1, -1 / OFF_THE_CIRCLE});
            Climb rival = start(likelihood, guess);
            if (rival.cost() < best.cost() + HOPELESS) {
                keepIfBetter(finish(likelihood, rival));
            }
        }
    }

    /** An effect may be read as quick or as slow, with the errors making up the difference. */
    private void probeDecays() {
        CoefficientSpace space = likelihood.space();
        for (int index = space.armaCount(); index < space.size(); index++) {
            double[] guess = Decays.bestOnGrid(likelihood, best.coefficients(), index, OTHER_DECAY);
            keepIfBetter(finish(likelihood, start(likelihood, guess)));
        }
    }

    private void challenge(List<double[]> guesses) {
        double affordable = Math.max(1, WORK_FOR_STARTS / likelihood.fitCost());
        for (int i = 0; i < guesses.size() && furtherStarts + 1 <= affordable; i++, furtherStarts++) {
            keepIfBetter(scout(guesses.get(i)));
        }
    }

    /** Climbs for as long as the rival may yet win, and is not on the way to where another has been. */
    private Climb scout(double[] guess) {
        if (visited.isEmpty()) {
            visited.add(Place.of(best));
        }
        Climb rival = start(likelihood, guess);
        Place place = Place.of(rival);
        double lastGain = 0;
        for (int step = 1; step <= ROUGH_ITERATIONS && !rival.hasConverged(); step++) {
            double before = place.cost();
            place = Place.of(rival.run(1, ROUGH_TOLERANCE));
            double gain = before - place.cost();
            double hoped = place.cost() - STEPS_HOPED_FOR * Math.max(gain, lastGain);
            if ((step > 1 && !(hoped < best.cost() + HOPELESS)) || place.isJustBelowAny(visited)) {
                break;
            }
            lastGain = gain;
        }
        visited.add(place);
        return rival;
    }

    /** Rounding must not decide between two starts that reach the same summit. */
    private void keepIfBetter(Climb rival) {
        if (rival.cost() < best.cost() - ROUGH_TOLERANCE) {
            best = rival;
        }
    }

    private static Climb start(Likelihood likelihood, double[] guess) {
        return new Climb(likelihood, likelihood.space().admit(guess, OFF_THE_CIRCLE));
    }

    /** Climbs to the top. A stop on the unit circle may be a saddle, so the ground just off it is tried too. */
    private static Climb finish(Likelihood likelihood, Climb climb) {
        return finish(likelihood, climb, TOLERANCE);
    }

    private static Climb finish(Likelihood likelihood, Climb climb, double tolerance) {
        double[] reached = climb.run(MAX_ITERATIONS, tolerance).coefficients();
        double[] inside = likelihood.space().admit(reached, OFF_THE_CIRCLE);
        if (Arrays.equals(reached, inside)) {
            return climb;
        }
        Climb rival = new Climb(likelihood, inside);
        return rival.cost() < climb.cost() ? rival.run(MAX_ITERATIONS, TOLERANCE) : climb;
    }

    @SuppressWarnings("ArrayRecordComponent") // Internal and never compared.
    private record Place(double[] coefficients, double cost) {
        static Place of(Climb climb) {
            return new Place(climb.coefficients(), climb.cost());
        }

        boolean isJustBelowAny(List<Place> others) {
            for (Place other : others) {
                boolean below = cost > other.cost;
                for (int i = 0; below && i < coefficients.length; i++) {
                    below = Math.abs(coefficients[i] - other.coefficients[i]) < SAME_PLACE;
                }
                if (below) {
                    return true;
                }
            }
            return false;
        }
    }
}
