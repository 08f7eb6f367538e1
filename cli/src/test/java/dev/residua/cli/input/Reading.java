package dev.residua.cli.input;

import dev.residua.cli.input.ReadOptions.BlankLines;
import dev.residua.cli.input.ReadOptions.DateOrder;
import dev.residua.cli.input.ReadOptions.Decimal;
import dev.residua.cli.input.ReadOptions.Delimiter;
import dev.residua.core.series.TimeSeries;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads text or bytes as the command would, keeping the notes. */
final class Reading {
    final List<String> notes = new ArrayList<>();
    List<String> columns = List.of();
    List<String> covariates = List.of();
    String time;
    String by;
    Integer period;
    String sheet;
    Delimiter delimiter;
    Decimal decimal;
    DateOrder dateOrder;
    BlankLines blankLines;

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    TimeSeries one(String text) {
        return one(text.getBytes(StandardCharsets.UTF_8));
    }

    TimeSeries one(byte[] bytes) {
        return all(bytes).get(0).read(notes::add);
    }

    List<UnreadSeries> all(String text) {
        return all(text.getBytes(StandardCharsets.UTF_8));
    }

    List<UnreadSeries> all(byte[] bytes) {
        var options = new ReadOptions(
                columns, time, by, covariates, period, sheet, delimiter, decimal, dateOrder, blankLines);
        List<UnreadSeries> series = new ArrayList<>();
        try (SeriesFile file = SeriesFile.open("-", new ByteArrayInputStream(bytes), options, notes::add)) {
            file.forEach(series::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return series;
    }
}
