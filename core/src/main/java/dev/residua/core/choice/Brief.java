package dev.residua.core.choice;

import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Shocks;

/** What is stated about a model, and which of its parts are left to the search. */
public record Brief(
        ModelSpec stated,
        boolean transform,
        boolean orders,
        boolean drift,
        boolean regressors,
        boolean shocks,
        boolean values) {
    /** Returns the brief for bettering a model: all is open, but its regressors and fixed coefficients stay. */
    static Brief beside(ModelSpec spec) {
        return new Brief(spec, true, true, !spec.statesMean(), true, true, true);
    }

    /** Returns this brief with more stated. A logit settles the transform, and counts settle the shocks too. */
    Brief stating(ModelSpec more) {
        boolean areCounts = more.shocks() == Shocks.COUNTS;
        boolean isScaled = areCounts || more.transform().isLogit();
        return new Brief(more, transform && !isScaled, orders, drift, regressors, shocks && !areCounts, values);
    }
}
