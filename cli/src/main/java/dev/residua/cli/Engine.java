package dev.residua.cli;

import dev.residua.core.Diagnostics;

/** The checks and the estimator, with the number of threads that one series may use. */
record Engine(Diagnostics diagnostics, int threads) {
    Engine {
        diagnostics = diagnostics.withThreads(threads);
    }
}
