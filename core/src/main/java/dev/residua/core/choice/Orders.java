package dev.residua.core.choice;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Chooses the AR and MA orders and the drift, by walking from the default to better neighbours. */
final class Orders {
    /** Strong evidence on Kass and Raftery's (1995) scale: what it takes to leave the default regular or seasonal part. */
    private static final double DEFAULT_BONUS = 6;
    /** Very strong evidence on that scale. */
    private static final double DOUBTFUL_FIT = 10;

    private static final int MAX_AR = 3;
    private static final int MAX_MA = 2;
    /** About a second's work; costlier neighbours are not tried. */
    private static final double MAX_FIT_COST = 2e7;

    private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, -1}, {-1, 1}};

    private final Fits fits;
    private final Shapes shapes;
    /** In weeks, days or hours a passing rise is easily taken for a slope, and is then carried far ahead. */
    private final boolean waryOfSlopes;

    private enum Scope {
        DRIFT,
        REGULAR,
        ALL
    }

    Orders(Fits fits, Shapes shapes) {
        this.fits = fits;
        this.shapes = shapes;
        waryOfSlopes = FrequentChooser.suits(fits.series());
    }

    Draft choose(Draft draft) {
        return draft.with(walk(draft.model(), Scope.ALL));
    }

    /** Leaves the seasonal orders as they are. */
    Draft chooseRegular(Draft draft) {
        return draft.with(walk(draft.model(), Scope.REGULAR));
    }

    /** Decides on the drift alone. */
    Draft chooseDrift(Draft draft) {
        return draft.with(walk(draft.model(), Scope.DRIFT));
    }

    static String reason(ModelSpec spec, ModelSpec byDefault) {
        boolean isDefault =
                Arrays.stream(ArmaFactor.values()).allMatch(factor -> spec.order(factor) == byDefault.order(factor));
        return (isDefault
                        ? "The default orders stand: no others fit clearly better"
                        : "These orders fit clearly better than the default ones")
                + (spec.hasDrift() == byDefault.hasDrift() ? "." : ", and a drift does not lower AICC.");
    }

    private FittedModel walk(FittedModel start, Scope scope) {
        FittedModel best = start;
        double least = score(start);
        for (ModelSpec from = null; !best.spec().equals(from); ) {
            FittedModel centre = best;
            from = centre.spec();
            for (ModelSpec other : neighbours(from, scope)) {
                double bar = least;
                // Only a winner is searched for a higher maximum, which may turn out to have cancelling roots.
                Optional<FittedModel> fit = fits.near(centre, other)
                        .filter(quick -> score(quick) < bar)
                        .flatMap(quick -> isMixed(other) ? fits.of(other) : Optional.of(quick))
                        .filter(full -> score(full) < bar);
                if (fit.isPresent()) {
                    best = fit.get();
                    least = score(best);
                }
            }
        }
        return best;
    }

    private List<ModelSpec> neighbours(ModelSpec spec, Scope scope) {
        List<ModelSpec> neighbours = new ArrayList<>();
        for (int[] step : scope == Scope.DRIFT ? new int[0][] : STEPS) {
            int p = spec.order(ArmaFactor.AR) + step[0];
            int q = spec.order(ArmaFactor.MA) + step[1];
            if (p >= 0 && q >= 0 && p <= MAX_AR && q <= MAX_MA) {
                neighbours.add(shapes.withOrders(spec, false, p, q));
            }
            // Seasonal AR and MA terms together only imitate the seasonal difference, which was judged as such.
            int seasonalP = spec.order(ArmaFactor.SAR) + step[0];
            int seasonalQ = spec.order(ArmaFactor.SMA) + step[1];
            if (scope == Scope.ALL
                    && shapes.allowsSeasons()
                    && seasonalP >= 0
                    && seasonalQ >= 0
                    && seasonalP + seasonalQ <= 1) {
                neighbours.add(shapes.withOrders(spec, true, seasonalP, seasonalQ));
            }
        }
        if (shapes.allowsDrift(spec)) {
            neighbours.add(spec.withDrift(!spec.hasDrift()));
        }
        neighbours.removeIf(other -> other.equals(spec) || other.fitCost(fits.series()) > MAX_FIT_COST);
        return neighbours;
    }

    private static boolean isMixed(ModelSpec spec) {
        return spec.order(ArmaFactor.AR) > 0 && spec.order(ArmaFactor.MA) > 0;
    }

    /** AICC, with each ARMA term raised to BIC's price. A drift keeps the lower price, as omitting one biases every step. */
    private double score(FittedModel model) {
        if (waryOfSlopes && RootFaults.carriesSlope(model)) {
            return Double.POSITIVE_INFINITY;
        }
        ModelSpec spec = model.spec();
        double surcharge = Math.max(0, Math.log(model.effectiveObservations()) - 2);
        boolean regularDefault =
                spec.differences() > 0 && spec.order(ArmaFactor.AR) == 0 && spec.order(ArmaFactor.MA) == 1;
        boolean seasonalDefault =
                spec.seasonalDifferences() > 0 && spec.order(ArmaFactor.SAR) == 0 && spec.order(ArmaFactor.SMA) == 1;
        boolean doubtful = !model.converged() || (!regularDefault && RootFaults.arePresentIn(model.process()));
        return model.criteria().aicc()
                + surcharge * model.process().coefficientCount()
                + (waryOfSlopes && spec.hasDrift() ? surcharge + DOUBTFUL_FIT : 0)
                - (regularDefault ? DEFAULT_BONUS : 0)
                - (seasonalDefault ? DEFAULT_BONUS : 0)
                + (doubtful ? DOUBTFUL_FIT : 0);
    }
}
