package org.example.embedding;

import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stands in for the host's own store: reads the second column of an example series. */
final class SeriesFile {
    private SeriesFile() {}

    static TimeSeries read(Path file) throws IOException {
        return TimeSeries.of(Files.readAllLines(file).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .toArray());
    }
}
