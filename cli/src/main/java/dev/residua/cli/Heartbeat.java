package dev.residua.cli;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shows on a terminal what a slow command is doing, whenever no {@link ProgressBar} has anything to count. */
final class Heartbeat implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(1);
    private static final int BEATS_PER_PATIENCE = 5;

    private final Console console;
    private final long start = System.nanoTime();
    private final @Nullable ScheduledExecutorService timer;
    private boolean closed;

    Heartbeat(Console console) {
        this(console, PATIENCE);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // close() ends the task
    Heartbeat(Console console, Duration patience) {
        this.console = console;
        timer = console.isInteractive() ? Executors.newSingleThreadScheduledExecutor() : null;
        if (timer != null) {
            long nanos = patience.toNanos();
            timer.scheduleWithFixedDelay(() -> beat(patience), nanos, nanos / BEATS_PER_PATIENCE, TimeUnit.NANOSECONDS);
        }
    }

    private synchronized void beat(Duration patience) {
        String activity = console.activity();
        if (!closed && !activity.isEmpty()) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
            console.statusIfIdleFor(patience, Console.safe(activity) + ", " + ProgressBar.clock(seconds) + " so far");
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.shutdownNow();
        }
        console.clearStatus();
    }
}
