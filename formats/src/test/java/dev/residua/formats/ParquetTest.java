package dev.residua.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import dev.residua.formats.parquet.ParquetFormat;
import dev.residua.io.SeriesReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.Util;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParquetTest {
    private final List<String> notes = new ArrayList<>();
    private final SeriesReader reader = SeriesReader.withDefaults().withNotes(notes::add);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "none",
                "snappy",
                "gzip",
                "zstd",
                "lz4",
                "small-pages",
                "second-version",
                "int96",
                "nanoseconds",
                "decimal-bytes",
                "decimal-whole",
                "berlin",
                "japan",
                "periods"
            })
    void readsWhatPyarrowWrote(String name) throws IOException {
        TimeSeries series = reader.read(Samples.file(name + ".parquet"));

        assertThat(series.values()).containsExactly(Samples.VALUES);
        assertThat(series.name()).isEqualTo("sales");
        assertThat(series.label(0)).isEqualTo("2020-01");
        assertThat(series.period()).isEqualTo(12);
    }

    @Test
    void aNullInALoneColumnIsAGap() throws IOException {
        assertThat(reader.read(Samples.file("lone-column.parquet")).values()).containsExactly(Samples.VALUES);
    }

    @Test
    void structsAreColumnsAndListsAndRowNumbersAreNot() throws IOException {
        List<TimeSeries> shops = reader.withKey("shop.id").readAll(Samples.file("nested.parquet"));

        assertThat(shops).extracting(TimeSeries::name).containsExactly("shop 0", "shop 1");
        assertThat(shops.get(1).value(0)).isEqualTo(4_000_000_024.0);
        assertThat(notes).singleElement().asString().endsWith("'tags'");
    }

    @Test
    void aHeaderThatBeginsLikeTheFormatIsStillText() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "PARENTS\n3\n5\n4\n");
        assertThat(reader.read(file).values()).containsExactly(3, 5, 4);
    }

    @Test
    void anUnreadCodecAndACutFileAreNamed() throws IOException {
        assertThatThrownBy(() -> reader.read(Samples.file("brotli.parquet")))
                .hasMessageContainingAll("BROTLI", "snappy");
        byte[] whole = Files.readAllBytes(Samples.file("none.parquet"));
        Path cut = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, whole.length - 20));
        assertThatThrownBy(() -> reader.read(cut)).hasMessageContaining("cut short");
    }

    @Test
    void whatUnpacksToTooMuchIsRefusedInASmallHeap() throws IOException {
        List<String> lines = Samples.readInSmallHeap(Samples.file("huge-page.parquet"), withRows(1L << 40));

        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).contains("a quarter of the heap");
        assertThat(lines.get(1)).contains("unpacked, is over the limit of 2 GB");
    }

    @Test
    void aTextThatADictionaryRepeatsCountsEachTime() throws IOException {
        var sheet = new ParquetFormat()
                .read(Samples.file("long-text-repeated.parquet"))
                .get(0);
        assertThatThrownBy(() -> sheet.scan((number, cells) -> true)).hasMessageContaining("limit of 2 GB");
    }

    private Path withRows(long rows) throws IOException {
        byte[] file = Files.readAllBytes(Samples.file("none.parquet"));
        int start = file.length
                - 8
                - ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).getInt(file.length - 8);
        FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(file, start, file.length));
        footer.getRow_groups().get(0).setNum_rows(rows);
        var out = new ByteArrayOutputStream();
        out.write(file, 0, start);
        Util.writeFileMetaData(footer, out);
        out.write(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(out.size() - start)
                .array());
        out.write(file, 0, 4);
        return Files.write(folder.resolve("rows.parquet"), out.toByteArray());
    }

    @Test
    void whatIsWrittenKeepsItsCellsAcrossRowGroups() throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("key", "count", "share", "flag", "nothing"));
        IntStream.range(0, 50_003)
                .forEach(i ->
                        rows.add(Arrays.asList("00" + i, i % 5 == 0 ? null : (long) i, i / 7.0, i % 3 == 0, null)));

        assertThat(writtenAndRead(rows)).isEqualTo(rows);
    }

    @Test
    void aMixedColumnIsWidened() throws IOException {
        assertThat(writtenAndRead(List.of(List.of("a", "b"), List.of(1L, 1L), List.of(2.5, "x"))))
                .containsExactly(List.of("a", "b"), List.of(1.0, "1"), List.of(2.5, "x"));
    }

    private List<List<Object>> writtenAndRead(List<List<Object>> rows) throws IOException {
        Path file = folder.resolve("written");
        try (OutputStream out = Files.newOutputStream(file)) {
            new ParquetFormat().write(visitor -> rows.stream().allMatch(row -> visitor.visit(0, row)), out);
        }
        List<List<Object>> read = new ArrayList<>();
        new ParquetFormat().read(file).get(0).scan((number, cells) -> read.add(new ArrayList<>(cells)));
        return read;
    }
}
