package org.example.embedding;

import dev.residua.core.Diagnostics;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import dev.residua.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A host that brings its own estimator, threads and class loader. It has no {@code residua-arima}. */
public final class OwnEstimator {
    private OwnEstimator() {}

    static Diagnostics diagnostics(Executor pool) {
        return Diagnostics.discover(OwnEstimator.class.getClassLoader())
                .withEstimator(new YuleWalker())
                .withExecutor(pool)
                .withThreads(4);
    }

    /** Takes the path of {@code lake-huron.csv}. */
    public static void main(String[] args) throws IOException {
        TimeSeries series = SeriesReader.withDefaults().read(Path.of(args[0]));
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try {
            System.out.print(
                    Report.of(diagnostics(pool).run(series, YuleWalker.AR2)).toText());
        } finally {
            pool.shutdown();
        }
    }
}
