package dev.residua.cli;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Progress on standard error, drawn only on a terminal and only once a job has proved slow. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 24;
    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long REDRAW_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Console console;
    private final String unit;
    private final LongSupplier clock;
    private final long start;
    private long nextDrawing = QUIET_NANOS;
    private long lastDone = Long.MAX_VALUE;
    private long countingSince;

    ProgressBar(Console console, String unit) {
        this(console, unit, System::nanoTime);
    }

    ProgressBar(Console console, String unit, LongSupplier clock) {
        this.clock = clock;
        start = clock.getAsLong();
        this.console = console;
        this.unit = unit;
    }

    synchronized void update(long done, long total) {
        long elapsed = clock.getAsLong() - start;
        // The work before a count, or an earlier count, says nothing of its pace.
        if (done < lastDone) {
            countingSince = elapsed;
            nextDrawing = Math.max(nextDrawing, elapsed + REDRAW_NANOS);
        }
        lastDone = done;
        if (console.isInteractive() && elapsed >= nextDrawing && done > 0) {
            nextDrawing = elapsed + REDRAW_NANOS;
            console.status(draw(done, total, unit, elapsed - countingSince));
        }
    }

    static String draw(long done, long total, String unit, long elapsedNanos) {
        int filled = (int) (WIDTH * done / Math.max(done, total));
        long secondsLeft = Math.round(elapsedNanos / 1e9 * Math.max(0, total - done) / done);
        return String.format(
                Locale.ROOT,
                "[%s%s] %,d of %,d %s, %s left",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                done,
                total,
                unit,
                clock(secondsLeft));
    }

    static String clock(long seconds) {
        return String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60);
    }

    @Override
    public void close() {
        console.clearStatus();
    }
}
