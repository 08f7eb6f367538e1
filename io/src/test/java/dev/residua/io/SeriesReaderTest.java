package dev.residua.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Delimiter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The promises of the exported API, apart from how files are understood. */
class SeriesReaderTest {
    private static final String SHOPS = "shop,year,sales\na,2001,5\na,2002,1\na,2003,4\nb,2003,2\nb,2002,7\nb,2001,3\n";

    private final List<String> notes = new ArrayList<>();
    private final SeriesReader reader = SeriesReader.withDefaults().withNotes(notes::add);

    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), text);
    }

    @Test
    void readsOneSeriesWithItsDatesInOneLine() throws IOException {
        Path file = Path.of(System.getProperty("residua.examples"), "air-passengers.csv");
        TimeSeries series = SeriesReader.withDefaults().read(file);
        assertThat(series.values()).hasSize(144).startsWith(112, 118).endsWith(432);
        assertThat(series.period()).isEqualTo(12);
        assertThat(series.label(0)).isEqualTo("1949-01");
    }

    @Test
    void readsManySeriesByAKeyAndNamesThemInNotes() throws IOException {
        List<TimeSeries> shops = reader.withKey("shop").readAll(file(SHOPS));
        assertThat(shops).extracting(TimeSeries::name).containsExactly("a", "b");
        assertThat(shops.get(1).values()).containsExactly(3, 7, 2);
        assertThat(notes).singleElement().asString().startsWith("b: ");
    }

    @Test
    void readDoesNotPickOneOfSeveralSeries() {
        assertThatThrownBy(() -> reader.withKey("shop").read(file(SHOPS)))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining("holds 2 series");
    }

    @Test
    void readAllNamesTheSeriesThatFails() {
        assertThatThrownBy(() -> reader.withKey("shop").readAll(file(SHOPS.replace(",7", ",x"))))
                .isInstanceOf(ResiduaException.class)
                .hasMessageStartingWith("b: line 6: 'x'");
    }

    @Test
    void aSettingLeavesTheOriginalReaderAloneAndSurvivesLaterOnes() throws IOException {
        Path file = file("a;b\n5;2\n1;9\n4;4\n");
        SeriesReader first = reader.withColumns("a").withPeriod(2).withDelimiter(Delimiter.SEMICOLON);
        TimeSeries second = first.withColumns("b").read(file);
        assertThat(second.values()).containsExactly(2, 9, 4);
        assertThat(second.period()).isEqualTo(2);
        assertThat(first.read(file).values()).containsExactly(5, 1, 4);
    }

    @Test
    void aBadPeriodIsRefusedBeforeAnyFileIsRead() {
        assertThatThrownBy(() -> reader.withPeriod(0)).isInstanceOf(ResiduaException.class);
    }

    @Test
    void anAbsentFileIsAnIoFailure() {
        assertThatThrownBy(() -> reader.read(folder.resolve("absent.csv"))).isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void anOpenFileCanBeReadAgainAndItsEntriesOutliveIt() throws IOException {
        List<SeriesFile.Entry> entries = new ArrayList<>();
        SeriesFile file = reader.withKey("shop").open(file(SHOPS));
        try (file) {
            assertThat(file.count()).isEqualTo(2);
            assertThat(file.columnNumber("sales")).hasValue(3);
            file.forEach(entries::add);
            file.forEach(entries::add);
        }
        assertThat(entries).extracting(SeriesFile.Entry::name).containsExactly("a", "b", "a", "b");
        assertThat(entries.get(0).read(notes::add).values()).containsExactly(5, 1, 4);
        assertThatThrownBy(() -> file.forEach(entries::add)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aStreamIsLeftOpenAndCalledByItsName() throws IOException {
        boolean[] closed = {false};
        InputStream in = new ByteArrayInputStream("5\n1\n4\n".getBytes(UTF_8)) {
            @Override
            public void close() {
                closed[0] = true;
            }
        };
        reader.open(in, "the upload").close();
        assertThat(closed[0]).isFalse();
        assertThatThrownBy(() -> reader.open(in, "the upload")).hasMessage("the upload is empty");
    }
}
