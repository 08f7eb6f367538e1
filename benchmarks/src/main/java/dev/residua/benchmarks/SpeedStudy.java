package dev.residua.benchmarks;

import com.google.common.collect.Lists;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjIntConsumer;

/**
 * Races Residua against a peer on every series of a file, on one thread and warm. The two take turns several times a second,
 * so that whatever else slows the machine slows both.
 */
public final class SpeedStudy {
    private static final String AIRLINE = "(0 1 1)(0 1 1)";
    private static final String MIXED = "(2 1 2)(0 1 1)";
    private static final long WARM_UP_NANOS = 30_000_000_000L;
    private static final long MEASURED_NANOS = 10_000_000_000L;

    /** Long enough that refilling the caches costs next to nothing. */
    private static final long TURN_NANOS = 100_000_000L;

    private final List<TimeSeries> all;

    private SpeedStudy(List<TimeSeries> all) {
        this.all = all;
    }

    /** Takes a file of monthly series, then any of {@code airline}, {@code mixed} and {@code automatic}. */
    public static void main(String[] arguments) throws IOException {
        SpeedStudy study = new SpeedStudy(SeriesFiles.many(arguments[0]));
        Jobs jobs = new Jobs();
        System.out.println("| job | Residua, ms a series | peer | ratio |");
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            switch (name) {
                case "airline" -> study.ofLogs().race(name, jobs.fit(AIRLINE), Peers.jdemetra(AIRLINE, false));
                case "mixed" -> study.ofLogs().race(name, jobs.fit(MIXED), Peers.jdemetra(MIXED, true));
                case "automatic" -> study.race(name, jobs.automatic(), Peers.tramo());
                default -> throw new IllegalArgumentException("there is no race called " + name);
            }
        }
    }

    /** Both sides are given the logs. */
    private SpeedStudy ofLogs() {
        return new SpeedStudy(all.stream()
                .map(series -> series.withValues(Transform.log().apply(series)))
                .toList());
    }

    private void race(String name, ObjIntConsumer<double[]> ours, ObjIntConsumer<double[]> peer) {
        int seriesATurn = (int) Math.max(1, warmUp(ours) * TURN_NANOS / WARM_UP_NANOS);
        warmUp(peer);
        long own = 0;
        long other = 0;
        int passes = 0;
        for (; own + other < MEASURED_NANOS; passes++) {
            for (List<TimeSeries> turn : Lists.partition(all, seriesATurn)) {
                own += nanos(ours, turn);
                other += nanos(peer, turn);
            }
        }
        double count = 1e6 * passes * all.size();
        System.out.printf(
                Locale.ROOT, "| %s | %.3g | %.3g | %.2f |%n", name, own / count, other / count, (double) other / own);
    }

    /** Returns how many series that took. */
    private long warmUp(ObjIntConsumer<double[]> job) {
        long count = 0;
        // A large stride meets every kind of series early.
        for (long spent = 0; spent < WARM_UP_NANOS; count++) {
            spent += nanos(job, List.of(all.get((int) (count * 7919 % all.size()))));
        }
        return count;
    }

    private static long nanos(ObjIntConsumer<double[]> job, List<TimeSeries> turn) {
        long start = System.nanoTime();
        for (TimeSeries series : turn) {
            job.accept(series.values(), (int) series.timeline().orElseThrow().ordinal(0) + 12);
        }
        return System.nanoTime() - start;
    }
}
