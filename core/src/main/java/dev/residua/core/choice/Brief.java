package dev.residua.core.choice;

import dev.residua.core.model.ModelSpec;

/** What is stated about a model, and which of its parts are left to the search. */
public record Brief(
        ModelSpec stated, boolean transform, boolean orders, boolean drift, boolean regressors, boolean shocks) {
    /** Returns the brief for bettering a model: all is open, but its regressors and fixed coefficients stay. */
    static Brief beside(ModelSpec spec) {
        return new Brief(spec, true, true, !spec.statesMean(), true, true);
    }
}
