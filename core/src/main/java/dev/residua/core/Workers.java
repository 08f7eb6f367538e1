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
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks in parallel. The calling thread always takes part, so a busy executor cannot cause a deadlock,
 * and no task or thread of ours outlives the call.
 *
 * @param executor the host's, or null for threads of our own
 */
record Workers(@Nullable Executor executor, int threads) {
    static void checkNotInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the diagnosis was interrupted");
        }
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
