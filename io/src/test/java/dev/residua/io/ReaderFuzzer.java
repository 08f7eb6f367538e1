package dev.residua.io;

import static dev.residua.io.Reading.lines;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A Jazzer target: any bytes give series or a {@link ResiduaException}. The last byte picks the options. */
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

    private ReaderFuzzer() {}

    /** Text that begins with a tag becomes the rows of a sheet, since random bytes never get past a zip's checks. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length == 0) {
            return;
        }
        byte[] file = Arrays.copyOf(input, input.length - 1);
        if (input[0] == '<') {
            file = Samples.workbook(new String(file, StandardCharsets.UTF_8), "d/m/y", "", "<si><t>date</t></si>");
        }
        try {
            for (SeriesFile.Entry entry : new Reading()
                    .with(SETTINGS.get(input[input.length - 1] & 7))
                    .all(file)) {
                TimeSeries series = entry.read(note -> {});
                if (series.observedCount() == 0
                        || series.label(series.length() - 1).isEmpty()) {
                    throw new AssertionError("an empty series was read");
                }
            }
        } catch (ResiduaException refusal) {
            if (refusal.getMessage().isBlank()) {
                throw new AssertionError("a refusal gives no cause", refusal);
            }
        }
    }

    /** Writes the tests' layouts into a folder, for the fuzzer to start from. */
    public static void main(String[] arguments) throws IOException {
        List<String> seeds = new ArrayList<>(List.of(
                "<row r='1'><c t='s'><v>0</v></c></row>"
                        + lines(
                                4,
                                i -> "<row><c s='1'><v>" + (58 + i) + "</v></c><c r='B2'><f>1</f><v>" + i * i
                                        + "</v></c></row>"),
                "@attribute n string\n@attribute s date\n@frequency 10_minutes\n@data\nT1:2020-03-01 00-30-00:1,?,4\n",
                "Prices\n4 1990 2 4\n1 5\n3 -99999\n$INPUT $\n",
                "date,x,r\n" + lines(9, i -> Samples.day(i / 2 * 3) + "," + i * i + " e," + "abc".charAt(i % 3)),
                "year,month,day,hour,x\n" + lines(6, i -> "2020,1,2," + i + ",<" + i * i),
                "stamp,x\n" + lines(7, i -> "20200102" + (10 + i) + "," + (i == 2 ? -999 : i * i))));
        Stream.of(
                        ShapesTest.monthlyLayouts(),
                        LayoutTest.undatedForms(),
                        FormatsTest.json().map(text -> text.replace('\'', '"')))
                .forEach(texts -> texts.forEach(seeds::add));
        for (int i = 0; i < seeds.size(); i++) {
            Files.writeString(Path.of(arguments[0], "seed-" + i), seeds.get(i) + "\n");
        }
    }
}
