package dev.residua.cli;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.ModelEstimator;

/** The checks and the estimator, with the number of threads that one series may use. */
record Engine(Diagnostics diagnostics, int threads) {
    Engine {
        diagnostics = diagnostics.withThreads(threads);
    }

    ModelEstimator estimator() {
        return diagnostics.estimator();
    }
}
