package dev.residua.core.calibration;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.task.Threads;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * How a diagnosis is calibrated.
 *
 * @param replicates as the caller fixed them, or empty for the rule in {@link Schedule}
 */
public record Settings(double alpha, OptionalInt replicates, long seed, Threads threads, Progress progress) {
    /** Who is told of each finished replicate, and of the start and end of each call to a check. */
    public record Progress(
            BiConsumer<Integer, Integer> onReplicate, Consumer<CheckInfo> onStart, Consumer<CheckInfo> onEnd) {}

    public static Settings defaults() {
        Progress unwatched = new Progress((done, planned) -> {}, check -> {}, check -> {});
        return new Settings(0.05, OptionalInt.empty(), 1, Threads.onAllCores(), unwatched);
    }

    /** Runs a check's code, and tells the listener when that starts and ends. */
    <T> T watching(CheckInfo check, Supplier<T> work) {
        progress.onStart().accept(check);
        try {
            return work.get();
        } finally {
            progress.onEnd().accept(check);
        }
    }

    public Settings withAlpha(double value) {
        return new Settings(value, replicates, seed, threads, progress);
    }

    public Settings withReplicates(int value) {
        return new Settings(alpha, OptionalInt.of(value), seed, threads, progress);
    }

    public Settings withSeed(long value) {
        return new Settings(alpha, replicates, value, threads, progress);
    }

    public Settings withThreads(Threads value) {
        return new Settings(alpha, replicates, seed, value, progress);
    }

    public Settings withProgress(Progress value) {
        return new Settings(alpha, replicates, seed, threads, value);
    }
}
