package dev.residua.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs jobs in parallel and delivers their results in the order of submission, on the submitting thread. */
final class OrderedWork<T> {
    private final Executor executor;
    private final long capacity;
    private final int fewestJobs;
    private final Consumer<T> sink;
    private final Deque<Job<T>> inFlight = new ArrayDeque<>();
    private long load;

    private record Job<T>(CompletableFuture<T> result, long size) {}

    /** Holds jobs of a total size up to {@code capacity}, but never fewer than {@code fewestJobs}. */
    OrderedWork(Executor executor, long capacity, int fewestJobs, Consumer<T> sink) {
        this.executor = executor;
        this.capacity = capacity;
        this.fewestJobs = fewestJobs;
        this.sink = sink;
    }

    /** Waits while too much is in flight, which is what bounds the memory. */
    void submit(Supplier<T> job, long size) {
        inFlight.add(new Job<>(CompletableFuture.supplyAsync(job, executor), size));
        load += size;
        while (!inFlight.isEmpty()
                && (inFlight.element().result().isDone() || (load > capacity && inFlight.size() > fewestJobs))) {
            deliverOldest();
        }
    }

    void finish() {
        while (!inFlight.isEmpty()) {
            deliverOldest();
        }
    }

    private void deliverOldest() {
        Job<T> oldest = inFlight.remove();
        load -= oldest.size();
        try {
            sink.accept(oldest.result().join());
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        }
    }
}
