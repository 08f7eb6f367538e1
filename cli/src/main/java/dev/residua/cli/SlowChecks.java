package dev.residua.cli;

import dev.residua.core.ProgressListener;
import dev.residua.core.check.CheckInfo;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Names, on a terminal, a check that holds up the run: in one call that does not return, or in many slow ones. It is
 * never stopped, since no result may depend on the clock.
 */
final class SlowChecks implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int LOOKS_PER_PATIENCE = 100;

    private final Console console;
    private final long patienceNanos;
    private final long seriesCount;
    private final Map<Thread, Call> running = new ConcurrentHashMap<>();
    private final ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    // Only the watcher's thread uses these two.
    private final Map<String, Long> timesSeen = new HashMap<>();
    private final Set<String> named = new HashSet<>();

    private record Call(String check, long start) {}

    private SlowChecks(Console console, long seriesCount, Duration patience) {
        this.console = console;
        this.seriesCount = seriesCount;
        this.patienceNanos = patience.toNanos();
    }

    static SlowChecks watch(Console console, long seriesCount) {
        return watch(console, seriesCount, PATIENCE);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // close() ends the task
    static SlowChecks watch(Console console, long seriesCount, Duration patience) {
        SlowChecks slow = new SlowChecks(console, seriesCount, patience);
        if (console.isInteractive()) {
            long interval = patience.toNanos() / LOOKS_PER_PATIENCE;
            slow.watcher.scheduleWithFixedDelay(slow::look, interval, interval, TimeUnit.NANOSECONDS);
        }
        return slow;
    }

    /** Returns a listener that watches the checks, and passes the count of replicates on. */
    ProgressListener around(ProgressListener replicates) {
        if (!console.isInteractive()) {
            return replicates;
        }
        return new ProgressListener() {
            @Override
            public void onProgress(int done, int planned) {
                replicates.onProgress(done, planned);
            }

            @Override
            public void onCheckStart(CheckInfo check) {
                running.put(Thread.currentThread(), new Call(check.id(), System.nanoTime()));
                console.doing("running " + check.id());
            }

            @Override
            public void onCheckEnd(CheckInfo check) {
                running.remove(Thread.currentThread());
                console.doing(running.values().stream()
                        .findAny()
                        .map(call -> "running " + call.check())
                        .orElse("fitting models"));
            }
        };
    }

    /** Samples like a profiler: the number of looks that find a check running measures the time spent in it. */
    private void look() {
        Set<String> seen = new HashSet<>();
        for (Call call : running.values()) {
            long looks = timesSeen.merge(call.check(), seen.add(call.check()) ? 1L : 0L, Long::sum);
            boolean isSlow =
                    System.nanoTime() - call.start() >= patienceNanos || looks > LOOKS_PER_PATIENCE * seriesCount;
            if (isSlow && named.add(call.check())) {
                console.note("the check " + call.check() + " has run for over "
                        + TimeUnit.NANOSECONDS.toSeconds(patienceNanos)
                        + " seconds; to go without it, name the others in --checks");
            }
        }
    }

    @Override
    public void close() {
        watcher.shutdownNow();
    }
}
