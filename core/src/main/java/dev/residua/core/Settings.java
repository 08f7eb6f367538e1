package dev.residua.core;

import dev.residua.core.check.CheckInfo;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * How a diagnosis is calibrated.
 *
 * @param replicates as the caller fixed them, or empty for the rule in {@link Calibrator}
 */
record Settings(double alpha, OptionalInt replicates, long seed, Workers workers, ProgressListener progress) {
    static Settings defaults() {

        return new Settings(0.05, OptionalInt.empty(), 1, Workers.onAllCores(), (done, planned) -> {});
    }

    /** Runs a check's code, and tells the listener when that starts and ends. */
    <T> T watching(CheckInfo check, Supplier<T> work) {
        progress.onCheckStart(check);
        try {
            return work.get();
        } finally {
            progress.onCheckEnd(check);
        }
    }

    Settings withAlpha(double value) {
        return new Settings(value, replicates, seed, workers, progress);
    }

    Settings withReplicates(int value) {
        return new Settings(alpha, OptionalInt.of(value), seed, workers, progress);
    }

    Settings withSeed(long value) {
        return new Settings(alpha, replicates, value, workers, progress);
    }

    Settings withWorkers(Workers value) {
        return new Settings(alpha, replicates, seed, value, progress);
    }

    Settings withProgress(ProgressListener value) {
        return new Settings(alpha, replicates, seed, workers, value);
    }
}
