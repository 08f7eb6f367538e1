package org.example.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import dev.residua.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class OwnEstimatorTest {
    private final ExecutorService pool = Executors.newFixedThreadPool(3, task -> new Thread(task, "host"));
    private final TimeSeries series = SeriesReader.withDefaults().read(Path.of("../lake-huron.csv"));

    OwnEstimatorTest() throws IOException {}

    @AfterEach
    void stopPool() {
        pool.shutdown();
    }

    /** R: ar.yw(LakeHuron, FALSE, 2) */
    @Test
    void theModelHasTheHostsEstimates() {
        FittedModel model = OwnEstimator.diagnostics(pool)
                .run(series, YuleWalker.AR2)
                .model()
                .orElseThrow();

        assertEquals(1.0538248798, model.estimate("ar1").orElseThrow(), 1e-9);
        assertEquals(-0.2667516276, model.estimate("ar2").orElseThrow(), 1e-9);
    }

    @Test
    void calibrationRefitsWithTheHostsEstimatorOnTheHostsThreads() {
        AtomicInteger fits = new AtomicInteger();
        Set<String> threads = ConcurrentHashMap.newKeySet();

        Diagnosis diagnosis = OwnEstimator.diagnostics(pool)
                .withEstimator((values, spec) -> {
                    fits.incrementAndGet();
                    threads.add(Thread.currentThread().getName());
                    return new YuleWalker().fit(values, spec);
                })
                .withReplicates(999)
                .run(series, YuleWalker.AR2);

        assertEquals(999, diagnosis.calibration().replicates());
        assertTrue(fits.get() >= 1000, fits + " fits");
        assertEquals(Set.of("host", Thread.currentThread().getName()), threads);
    }

    @Test
    void callersThatFillThePoolGetTheReportsOfASingleThread() throws Exception {
        Diagnostics shared = OwnEstimator.diagnostics(pool);
        List<TimeSeries> parts = IntStream.range(0, 12)
                .mapToObj(from -> series.slice(from, series.length()))
                .toList();

        List<Future<String>> reports = pool.invokeAll(parts.stream()
                .<Callable<String>>map(part -> () -> report(shared, part))
                .toList());

        for (int i = 0; i < parts.size(); i++) {
            assertEquals(
                    report(shared.withThreads(1), parts.get(i)), reports.get(i).get());
        }
    }

    @Test
    void withoutAnExecutorNoThreadIsLeftAndNothingIsPrinted() {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (PrintStream capture = new PrintStream(printed, true, StandardCharsets.UTF_8)) {
            System.setOut(capture);
            System.setErr(capture);
            report(Diagnostics.discover().withEstimator(new YuleWalker()).withThreads(4), series);
        } finally {
            System.setOut(out);
            System.setErr(err);
        }

        Set<Thread> left = new HashSet<>(Thread.getAllStackTraces().keySet());
        left.removeAll(before);
        assertEquals(Set.of(), left);
        assertEquals("", printed.toString(StandardCharsets.UTF_8));
    }

    private static String report(Diagnostics diagnostics, TimeSeries series) {
        return Report.of(diagnostics.run(series, YuleWalker.AR2)).toJson();
    }
}
