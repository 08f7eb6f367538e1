package dev.residua.benchmarks;

import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the benchmarks' monthly data from plain CSV files whose last column is the value. */
final class SeriesFiles {
    private SeriesFiles() {}

    /** Reads a long file with the columns series, date and value. */
    static List<TimeSeries> many(String file) throws IOException {
        Map<String, List<String>> rows = Files.readAllLines(Path.of(file)).stream()
                .skip(1)
                .collect(Collectors.groupingBy(
                        line -> line.substring(0, line.indexOf(',')), LinkedHashMap::new, Collectors.toList()));
        return rows.values().stream().map(SeriesFiles::monthly).toList();
    }

    /** Reads a file with the columns date and value. */
    static TimeSeries one(String file) throws IOException {
        return monthly(Files.readAllLines(Path.of(file)).stream().skip(1).toList());
    }

    private static TimeSeries monthly(List<String> lines) {
        List<String> first = List.of(lines.get(0).split(",", -1));
        YearMonth start = YearMonth.parse(first.get(first.size() - 2));
        double[] values = lines.stream()
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
        return TimeSeries.of(values).withTimeline(Timeline.monthly(start.getYear(), start.getMonthValue()));
    }
}
