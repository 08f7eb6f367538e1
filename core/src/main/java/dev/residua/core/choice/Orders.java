package dev.residua.core.choice;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.score.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Chooses the AR and MA orders and the drift, by walking from the default to better neighbours. */
final class Orders {
    private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, -1}, {-1, 1}};

    private final Engine engine;
    private final Fits fits;
    private final Shapes shapes;

    private enum Scope {
        DRIFT,
        REGULAR,
        ALL
    }

    Orders(Engine engine) {
        this.engine = engine;
        fits = engine.fits;
        shapes = engine.shapes;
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

    /** Adds the terms beyond the walk's reach that the checks call for, where the gain is both strong and not negligible. */
    Draft withProposedTerms(Draft draft) {
        FittedModel model = draft.model();
        return engine.proposals(model, CheckInfo::proposesTerms)
                .filter(each -> changesOnlyTerms(model.spec(), each.spec()) && !isTooCostly(each.spec()))
                .flatMap(each -> fits.near(model, each.spec()).map(larger -> new Trial(each, model, larger)).stream())
                .filter(trial -> engine.surplus(model, trial.after())
                                > Policy.STRONG + trial.suggestion().searchPrice()
                        && trial.score().orElseThrow().asShare(trial.lead()) >= Policy.NEGLIGIBLE_GAIN)
                .findFirst()
                .map(trial -> withProposedTerms(draft.with(trial.after())))
                .orElse(draft);
    }

    private boolean changesOnlyTerms(ModelSpec spec, ModelSpec other) {
        return shapes.byDefault(spec, spec.differences(), spec.seasonalDifferences())
                        .equals(shapes.byDefault(other, other.differences(), other.seasonalDifferences()))
                && other.fixed()
                        .entrySet()
                        .containsAll(engine.brief.stated().fixed().entrySet())
                && (shapes.allowsSeasons() || !other.isSeasonal());
    }

    String reason(ModelSpec spec) {
        ModelSpec byDefault = shapes.byDefault(spec, spec.differences(), spec.seasonalDifferences());
        boolean isDefault =
                Arrays.stream(ArmaFactor.values()).allMatch(factor -> spec.order(factor) == byDefault.order(factor));
        return (isDefault
                        ? "The default AR and MA orders are kept, as no others fit clearly better"
                        : "These AR and MA orders fit better than the default ones")
                + (byDefault.hasDrift() && !spec.hasDrift()
                        ? ". A drift (a steady trend) does not improve the fit enough to be included."
                        : ".");
    }

    private FittedModel walk(FittedModel start, Scope scope) {
        FittedModel best = start;
        for (ModelSpec from = null; !best.spec().equals(from); ) {
            FittedModel centre = best;
            from = centre.spec();
            for (ModelSpec other : neighbours(from, scope)) {
                FittedModel leader = best;
                // Only a winner is searched for a higher maximum, which may turn out to have cancelling roots.
                best = fits.near(centre, other)
                        .filter(quick -> engine.accepts(leader, quick))
                        .flatMap(quick -> isMixed(other)
                                ? fits.of(other).filter(full -> engine.accepts(leader, full))
                                : Optional.of(quick))
                        .orElse(leader);
            }
        }
        return best;
    }

    private List<ModelSpec> neighbours(ModelSpec spec, Scope scope) {
        List<ModelSpec> neighbours = new ArrayList<>();
        for (int[] step : scope == Scope.DRIFT ? new int[0][] : STEPS) {
            int p = spec.order(ArmaFactor.AR) + step[0];
            int q = spec.order(ArmaFactor.MA) + step[1];
            if (p >= 0 && q >= 0 && p <= Policy.MOST_AR_TERMS && q <= Policy.MOST_MA_TERMS) {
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
        // A cycle takes two AR terms, and no single step leads there from MA terms that imitate it.
        if (scope != Scope.DRIFT && spec.order(ArmaFactor.AR) == 0 && spec.order(ArmaFactor.MA) > 0) {
            neighbours.add(shapes.withOrders(spec, false, 2, 0));
        }
        if (shapes.allowsDrift(spec)) {
            neighbours.add(spec.withDrift(!spec.hasDrift()));
        }
        neighbours.removeIf(other -> other.equals(spec) || isTooCostly(other));
        return neighbours;
    }

    private static boolean isMixed(ModelSpec spec) {
        return spec.order(ArmaFactor.AR) > 0 && spec.order(ArmaFactor.MA) > 0;
    }

    private boolean isTooCostly(ModelSpec spec) {
        return spec.fitCost(fits.series()) > Policy.COSTLIEST_FIT;
    }
}
