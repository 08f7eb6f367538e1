package dev.residua.core;

import dev.residua.core.task.Threads;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs tasks in parallel. The calling thread always takes part, so a busy executor cannot cause a deadlock, and no task
 * or thread outlives the call. Immutable.
 *
 * @since 1.1
 */
public final class Workers {
    private final Threads threads;

    private Workers(Threads threads) {
        this.threads = threads;
    }

    /** Returns workers that start and join threads of their own, one a core. */
    public static Workers onAllCores() {
        return new Workers(Threads.onAllCores());
    }

    /**
     * Returns these workers with so many threads, the caller's included.
     *
     * @throws ResiduaException unless that is from 1 to 1,024
     */
    public Workers withThreads(int threads) {
        return new Workers(new Threads(this.threads.executor(), threads));
    }

    /** Returns these workers taking the threads beside the caller's from an executor. */
    public Workers withExecutor(Executor executor) {
        return new Workers(new Threads(executor, threads.count()));
    }

    /** Throws {@link CancellationException} if the current thread was interrupted, and leaves its flag set. */
    public static void checkNotInterrupted() {
        Threads.checkNotInterrupted();
    }

    /**
     * Returns the function's results in the order of the inputs. If it throws, no further task is begun, and the
     * failure is thrown once the running ones have ended.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public <T, R> List<R> map(List<T> inputs, Function<? super T, ? extends R> function) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(inputs.size());
        threads.forEach(0, inputs.size(), i -> results.set(i, function.apply(inputs.get(i))));
        return IntStream.range(0, inputs.size()).mapToObj(results::get).toList();
    }
}
