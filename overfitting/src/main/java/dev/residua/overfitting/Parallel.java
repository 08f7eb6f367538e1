package dev.residua.overfitting;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes a list in parallel. The caller takes part, so a busy executor cannot block it, and nothing is left running.
 *
 * @param executor the host's, or null for threads of our own
 */
record Parallel(@Nullable Executor executor, int threads) {
    <T, R> List<R> map(List<T> inputs, Function<T, R> function) {
        Thread caller = Thread.currentThread();
        // A task runs once however many threads offer to, so each of them can simply go down the list.
        List<FutureTask<R>> tasks = inputs.stream()
                .map(input -> new FutureTask<>(() -> {
                    if (caller.isInterrupted()) {
                        throw new CancellationException("the search was interrupted");
                    }
                    return function.apply(input);
                }))
                .toList();
        Runnable all = () -> tasks.forEach(FutureTask::run);
        List<Thread> own = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, tasks.size()); i++) {
            help(all).ifPresent(own::add);
        }
        all.run();
        own.forEach(Uninterruptibles::joinUninterruptibly);
        return results(tasks);
    }

    private Optional<Thread> help(Runnable work) {
        if (executor == null) {
            Thread thread = new Thread(work, "residua-search");
            thread.start();
            return Optional.of(thread);
        }
        try {
            executor.execute(work);
            return Optional.empty();
        } catch (RejectedExecutionException leftToTheCaller) {
            return Optional.empty();
        }
    }

    /** Waits for every task before it throws the first failure. */
    private static <R> List<R> results(List<FutureTask<R>> tasks) {
        List<R> results = new ArrayList<>();
        Throwable failure = null;
        for (FutureTask<R> task : tasks) {
            try {
                results.add(Uninterruptibles.getUninterruptibly(task));
            } catch (ExecutionException e) {
                failure = failure == null ? e.getCause() : failure;
            }
        }
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException(failure);
        }
        return results;
    }
}
