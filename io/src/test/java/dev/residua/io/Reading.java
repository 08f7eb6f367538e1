package dev.residua.io;

import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.BlankLines;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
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
    DecimalMark decimal;
    DateOrder dateOrder;
    BlankLines blankLines;
    private UnaryOperator<SeriesReader> setting = reader -> reader;

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    Reading with(UnaryOperator<SeriesReader> change) {
        setting = change;
        return this;
    }

    TimeSeries one(String text) {
        return one(text.getBytes(StandardCharsets.UTF_8));
    }

    TimeSeries one(byte[] bytes) {
        return all(bytes).get(0).read(notes::add);
    }

    List<SeriesFile.Entry> all(String text) {
        return all(text.getBytes(StandardCharsets.UTF_8));
    }

    List<SeriesFile.Entry> all(byte[] bytes) {
        SeriesReader reader = SeriesReader.withDefaults()
                .withColumns(columns.toArray(String[]::new))
                .withCovariates(covariates.toArray(String[]::new))
                .withNotes(notes::add);
        reader = time == null ? reader : reader.withTime(time);
        reader = by == null ? reader : reader.withKey(by);
        reader = period == null ? reader : reader.withPeriod(period);
        reader = sheet == null ? reader : reader.withSheet(sheet);
        reader = delimiter == null ? reader : reader.withDelimiter(delimiter);
        reader = decimal == null ? reader : reader.withDecimalMark(decimal);
        reader = dateOrder == null ? reader : reader.withDateOrder(dateOrder);
        reader = blankLines == null ? reader : reader.withBlankLines(blankLines);
        List<SeriesFile.Entry> series = new ArrayList<>();
        try (SeriesFile file = setting.apply(reader).open(new ByteArrayInputStream(bytes), "standard input")) {
            file.forEach(series::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return series;
    }
}
