package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static dev.residua.io.Samples.MONTHLY;
import static dev.residua.io.Samples.N;
import static dev.residua.io.Samples.assertIsTheSample;
import static dev.residua.io.Samples.cells;
import static dev.residua.io.Samples.month;
import static dev.residua.io.Samples.value;
import static dev.residua.io.Samples.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
    private static final String RECORDS = cells(N, i -> "{'date':'" + month(i) + "','value':" + value(i) + "}");
    private static final String DATES = "[" + cells(N, i -> "'" + month(i) + "'") + "]";
    private static final String NUMBERS = "[" + cells(N, Samples::value) + "]";

    private final Reading reading = new Reading();

    static Stream<String> json() {
        return Stream.of(
                "[" + RECORDS + "]",
                "// exported today\n[" + RECORDS + ",]",
                RECORDS.replace("},", "}\n"),
                "{'count':36,'tags':['a','b'],'result':{'rows':[" + RECORDS + "]}}",
                "[{'page':1},[" + RECORDS.replace("{", "{'place':{'id':'DE'},") + "]]",
                "{'date':" + DATES + ",'x':" + NUMBERS + "}",
                "{'axis':{'date':" + DATES + "},'quotes':[{'x':" + NUMBERS + "}]}",
                "{'x':{" + cells(N, i -> "'" + month(i) + "':" + value(i)) + "}}",
                "{" + cells(N, i -> "'" + month(i) + "':{'close':'" + value(i) + "'}") + "}",
                "{'date':{" + cells(N, i -> "'" + i + "':'" + month(i) + "'") + "},'x':{"
                        + cells(N, i -> "'" + i + "':" + value(i)) + "}}",
                "{'columns':['x'],'index':" + DATES + ",'data':[" + cells(N, i -> "[" + value(i) + "]") + "]}",
                "[['date','x']," + cells(N, i -> "['" + month(i) + "'," + value(i) + "]") + "]");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void json(String text) {
        assertIsTheSample(reading.one(text.replace('\'', '"')), 12, "2018-01");
    }

    @Test
    void numbersInJsonHaveNoThousandsAndNullIsAGap() {
        assertThat(reading.one("[987, 1.234, null, 2.345]").values()).containsExactly(987, 1.234, Double.NaN, 2.345);
    }

    @Test
    void namedSeriesInJsonAreABatch() {
        String text = "{'series':[{'id':'a','data':[" + RECORDS + "]},{'id':'b','data':[" + RECORDS + "]}]}";
        assertThat(reading.all(text.replace('\'', '"')))
                .extracting(SeriesFile.Entry::name)
                .containsExactly("a", "b");
    }

    @Test
    void anotherListInJsonIsPointedOutAndCanBeChosen() {
        String text = ("{'old':[" + RECORDS.replace(".5", ".25") + "],'new':[" + RECORDS + "]}").replace('\'', '"');
        assertThat(reading.one(text).value(0)).isEqualTo(100.25);
        assertThat(reading.notes).singleElement().asString().contains("not 'new'");
        reading.sheet = "new";
        assertIsTheSample(reading.one(text), 12, "2018-01");
    }

    @Test
    void aTitleInBracketsIsNotJson() {
        assertIsTheSample(reading.one("[Data]\n" + MONTHLY), 12, "2018-01");
    }

    @Test
    void gzip() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(MONTHLY.getBytes(StandardCharsets.UTF_8));
        }
        assertIsTheSample(reading.one(bytes.toByteArray()), 12, "2018-01");
        assertThatThrownBy(() -> reading.one(Arrays.copyOf(bytes.toByteArray(), 60)))
                .hasMessageContaining("cut short");
    }

    @Test
    void aZipGivesItsOneTableOrTheOneThatIsNamed() {
        assertIsTheSample(
                reading.one(zip("README.txt", "x", "Metadata.csv", "a,b", "d/x.csv", MONTHLY, "__MACOSX/._x", "x")),
                12,
                "2018-01");
        byte[] two = zip("a.csv", "x\n1\n", "b.csv", MONTHLY);
        assertThatThrownBy(() -> reading.one(two)).hasMessageContaining("'a.csv', 'b.csv'; choose one with --sheet");
        reading.sheet = "b.csv";
        assertIsTheSample(reading.one(two), 12, "2018-01");
    }

    @Test
    void tsf() {
        String text = "# about\n@attribute name string\n@attribute start date\n@frequency half_hourly\n@data\n"
                + "T1:2020-03-01 00-30-00:" + cells(N, Samples::value) + "\nT2:2020-03-01 00-00-00:1.234,?,987\n";
        List<SeriesFile.Entry> series = reading.all(text);
        assertIsTheSample(series.get(0).read(note -> {}), 48, "2020-03-01T00:30");
        assertThat(series.get(1).read(note -> {}).values()).containsExactly(1.234, Double.NaN, 987);
        assertIsTheSample(
                reading.one("@attribute name string\n@frequency quarterly\n@data\nT1:" + cells(N, Samples::value)),
                4,
                "1");
    }

    @Test
    void tramo() {
        String one = "Prices\n36 1990 2 4\n"
                + lines(9, i -> cells(4, j -> value(4 * i + j)).replace(',', ' '));
        TimeSeries series = reading.one(one);
        assertIsTheSample(series, 4, "1990-Q2");
        assertThat(series.name()).isEqualTo("Prices");
        List<SeriesFile.Entry> both = reading.all(one + " $INPUT LAM=0,\n RSA=4 $\nWages\n3 2001 1 1\n5\n-99999.\n2\n");
        assertThat(both.get(1).read(note -> {}).values()).containsExactly(5, Double.NaN, 2);
        assertThatThrownBy(() -> reading.one("Wages\n4 2001 1 1\n5\n3\n2\n")).hasMessageContaining("declares 4 values");
    }

    @Test
    void aTableThatBeginsLikeTramoIsATable() {
        reading.columns = List.of("n");
        reading.time = "none";
        assertThat(reading.one("n year a b\n48 1980 1 12\n50 1981 2 7\n41 1982 3 9\n")
                        .values())
                .containsExactly(48, 50, 41);
    }
}
