package dev.residua.arima;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The example series, and the restricted ones where their folder is given. */
final class Data {
    private Data() {}

    static TimeSeries example(String name) {
        return read(Path.of(System.getProperty("residua.examples"), name + ".csv"));
    }

    static TimeSeries restricted(String name) {
        return read(shared("data/restricted/" + name + ".csv"));
    }

    static Path shared(String file) {
        String folder = System.getProperty("residua.shared");
        assumeTrue(folder != null, "needs restricted data: set residua.shared");
        return Path.of(folder, file);
    }

    static List<String[]> rows(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TimeSeries read(Path file) {
        List<String[]> rows = rows(file);
        TimeSeries series = TimeSeries.of(rows.stream()
                .mapToDouble(row -> row[1].isEmpty() ? Double.NaN : Double.parseDouble(row[1]))
                .toArray());
        String[] start = rows.get(0)[0].split("-Q?");
        if (start.length == 1) {
            return series;
        }
        int year = Integer.parseInt(start[0]);
        int part = Integer.parseInt(start[1]);
        return series.withTimeline(
                rows.get(0)[0].contains("Q") ? Timeline.quarterly(year, part) : Timeline.monthly(year, part));
    }
}
