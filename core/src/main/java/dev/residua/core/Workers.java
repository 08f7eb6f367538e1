package dev.residua.core;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks in parallel. The calling thread always takes part, so a busy executor cannot cause a deadlock, and no task
 * or thread outlives the call. Immutable.
 *
 * @since 1.1
 */
public final class Workers {
    private static final int MAX_THREADS = 1024;

    private final @Nullable Executor executor;
    private final int threads;

    private Workers(@Nullable Executor executor, int threads) {
        this.executor = executor;
        this.threads = threads;
    }

    /** Returns workers that start and join threads of their own, one a core. */
    public static Workers onAllCores() {
        return new Workers(null, Runtime.getRuntime().availableProcessors());
    }

    /**
     * Returns these workers with so many threads, the caller's included.
     *
     * @throws ResiduaException unless that is from 1 to 1,024
     */
    public Workers withThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new ResiduaException("the number of threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        return new Workers(executor, threads);
    }

    /** Returns these workers taking the threads beside the caller's from an executor. */
    public Workers withExecutor(Executor executor) {
        return new Workers(executor, threads);
    }

    /** Throws {@link CancellationException} if the current thread was interrupted, and leaves its flag set. */
    public static void checkNotInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work was interrupted");
        }
    }

    /**
     * Returns the function's results in the order of the inputs. If it throws, no further task is begun, and the
     * failure is thrown once the running ones have ended.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public <T, R> List<R> map(List<T> inputs, Function<? super T, ? extends R> function) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(inputs.size());
        forEach(0, inputs.size(), i -> results.set(i, function.apply(inputs.get(i))));
        return IntStream.range(0, inputs.size()).mapToObj(results::get).toList();
    }

    void forEach(int from, int to, IntConsumer task) {
        Batch batch = new Batch(from, to, task);
        List<Thread> own = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, to - from); i++) {
                if (executor == null) {
                    Thread thread = new Thread(batch::help, "residua-" + i);
                    thread.start();
                    own.add(thread);
                } else if (!offer(executor, batch)) {
                    break;
                }
            }
            batch.work();
        } finally {
            batch.close();
            own.forEach(Uninterruptibles::joinUninterruptibly);
        }
        Throwable failure = batch.failure.get();
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
        }
    }

    private static boolean offer(Executor executor, Batch batch) {
        try {
            executor.execute(batch::help);
            return true;
        } catch (RejectedExecutionException full) {
            return false;
        }
    }

    private static final class Batch {
        private final AtomicInteger next;
        private final int end;
        private final IntConsumer task;
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        /** Each helper holds one permit while it works, so taking them all waits for the helpers. */
        private final Semaphore working = new Semaphore(Integer.MAX_VALUE);

        Batch(int from, int to, IntConsumer task) {
            this.next = new AtomicInteger(from);
            this.end = to;
            this.task = task;
        }

        void work() {
            for (int index = next.getAndIncrement(); index < end; index = next.getAndIncrement()) {
                checkNotInterrupted();
                task.accept(index);
            }
        }

        void help() {
            if (working.tryAcquire()) {
                try {
                    work();
                } catch (RuntimeException | Error e) {
                    failure.compareAndSet(null, e);
                    next.set(end);
                } finally {
                    working.release();
                }
            }
        }

        void close() {
            next.set(end);
            working.acquireUninterruptibly(Integer.MAX_VALUE);
        }
    }
}
