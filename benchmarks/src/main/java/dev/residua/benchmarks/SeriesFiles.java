package dev.residua.benchmarks;

import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Reads the benchmarks' data. */
final class SeriesFiles {
    private SeriesFiles() {}

    /** Reads a long file with the columns series, date and value. */
    static List<TimeSeries> many(String file) throws IOException {
        return SeriesReader.withDefaults().withKey("series").readAll(Path.of(file));
    }

    /** Reads a file with the columns date and value. */
    static TimeSeries one(String file) throws IOException {
        return SeriesReader.withDefaults().read(Path.of(file));
    }
}
