package dev.residua.io;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * A Jazzer target: whatever the bytes, a reader gives a result or a {@link ResiduaException}. Its one argument names the
 * reader. For tables, the last byte picks the options.
 */
public final class ReaderFuzzer {
    private static final List<UnaryOperator<SeriesReader>> SETTINGS = List.of(
            reader -> reader.withKey("1"),
            reader -> reader.withColumns("all"),
            reader -> reader,
            reader -> reader.withAggregation(Aggregation.LAST),
            reader -> reader.withAggregation(Aggregation.SUM).withFrequency(Frequency.WEEKLY),
            reader -> reader.withColumns("2").withCovariates("3", "3_lag1"),
            reader -> reader.withTime("1,2,3,4"),
            reader -> reader.withTable("2").withMissing("0", "x"));
    /** Parts the files that one input stands for. */
    static final String NEXT_PART = "~";

    private static final Pattern OUTSIDE_FOLDER = Pattern.compile("[\"'=]\\s*[/\\\\]|\\.\\.[/\\\\]");

    private static String target = "text";

    private ReaderFuzzer() {}

    public static void fuzzerInitialize(String[] arguments) {
        target = arguments[0];
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            read(target, input);
        } catch (ResiduaException refusal) {
            if (refusal.getMessage().isBlank()) {
                throw new AssertionError("a refusal gives no cause", refusal);
            }
        }
    }

    static void read(String reader, byte[] input) throws IOException {
        if (input.length == 0) {
            return;
        }
        byte[] file = Arrays.copyOf(input, input.length - 1);
        UnaryOperator<SeriesReader> setting = SETTINGS.get(input[input.length - 1] & 7);
        switch (reader) {
            case "text", "declared", "json", "archive" -> readTable(file, setting);
            case "workbook" -> readTable(workbook(file), setting);
            case "model" -> readModels(new String(file, StandardCharsets.UTF_8));
            case "spec" -> readSpec(new String(file, StandardCharsets.UTF_8));
            default -> throw new IllegalArgumentException("there is no reader called " + reader);
        }
    }

    /** The parts are rows, a number format, properties and strings, since random bytes never get past a zip's checks. */
    private static byte[] workbook(byte[] file) {
        String[] parts = (new String(file, StandardCharsets.UTF_8) + NEXT_PART.repeat(3)).split(NEXT_PART, -1);
        return Samples.workbook(parts[0], parts[1], parts[2], parts[3]);
    }

    private static void readTable(byte[] file, UnaryOperator<SeriesReader> setting) {
        for (SeriesFile.Entry entry : new Reading().with(setting).all(file)) {
            requireValues(entry.read(note -> {}));
        }
    }

    private static void requireValues(TimeSeries series) {
        if (series.observedCount() == 0 || series.label(series.length() - 1).isEmpty()) {
            throw new AssertionError("an empty series was read");
        }
    }

    /** A model that loads must forecast, and be saved as it was loaded. */
    private static void readModels(String text) {
        ModelFile file = ModelFile.parse(text);
        for (String name : file.names()) {
            FittedModel model = file.model(name);
            String saved = ModelFile.of(model).toJson();
            if (!ModelFile.of(ModelFile.parse(saved).model()).toJson().equals(saved)) {
                throw new AssertionError("a model changes when it is saved and loaded");
            }
            model.forecast(1);
        }
    }

    /** The parts are a spec and its file "data". */
    private static void readSpec(String text) throws IOException {
        if (OUTSIDE_FOLDER.matcher(text).find()) {
            return;
        }
        String[] parts = (text + NEXT_PART).split(NEXT_PART, -1);
        Path folder = Files.createTempDirectory("residua");
        Path spec = Files.writeString(folder.resolve("series.spc"), parts[0]);
        Path data = Files.writeString(folder.resolve("data"), parts[1]);
        try {
            X13Spec read = X13Spec.read(spec);
            requireValues(read.series());
            read.horizon();
            read.coverage();
        } finally {
            Files.delete(spec);
            Files.delete(data);
            Files.delete(folder);
        }
    }
}
