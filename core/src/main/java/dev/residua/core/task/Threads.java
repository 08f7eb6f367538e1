package dev.residua.core.task;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.residua.core.ResiduaException;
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

/** The parallel runner. Without an executor it starts and joins threads of its own; the count includes the caller's. */
public record Threads(@Nullable Executor executor, int count) {
    private static final int MOST = 1024;

    public Threads {
        if (count < 1 || count > MOST) {
            throw new ResiduaException("the number of threads must be from 1 to " + MOST + ", not " + count);
        }
    }

    public static Threads onAllCores() {
        return new Threads(null, Math.min(MOST, Runtime.getRuntime().availableProcessors()));
    }

    public static void checkNotInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the work was interrupted");
        }
    }

    public void forEach(int from, int to, IntConsumer task) {
        Batch batch = new Batch(from, to, task);
        List<Thread> own = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(count, to - from); i++) {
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
