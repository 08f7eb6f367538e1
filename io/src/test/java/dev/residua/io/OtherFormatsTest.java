package dev.residua.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.residua.core.ResiduaException;
import dev.residua.io.table.Sheet;
import dev.residua.io.table.TableFormat;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Formats that a service reads, and those that nothing does. */
public class OtherFormatsTest {
    /** A format whose every file holds the same table. */
    public static final class Fixed implements TableFormat {
        @Override
        public String name() {
            return "fixed";
        }

        @Override
        public boolean recognises(byte[] start) {
            return start[0] == 1;
        }

        @Override
        public List<Sheet> read(Path file) {
            return List.of(visitor -> {
                Object[][] rows = {{"year", "x"}, {2001.0, 1.234}, {2002, null}, {2003L, new BigDecimal("987.000")}};
                for (int i = 0; i < rows.length; i++) {
                    if (!visitor.visit(i + 1, Arrays.asList(rows[i]))) {
                        return;
                    }
                }
            });
        }
    }

    private static Arguments file(String bytes, String name) {
        return arguments(bytes.getBytes(StandardCharsets.ISO_8859_1), name);
    }

    static Stream<Arguments> unread() {
        return Stream.of(
                file("CHARSET=\"ANSI\";\r\nTITLE[en]=\"Jobs\";\r\nDATA=\r\n1 2 3\r\n4 5 6\r\n7 8 9;", "PC-Axis"),
                file("<stata_dta><header><release>118</release>", "Stata"),
                file("r\2\1\0\3\0\5\0\0\0" + "\0".repeat(80), "Stata"),
                file("ARROW1\0\0\u00ff\u00ff\u00ff\u00ff", "Feather"),
                file("PAR1\25\4", "residua-formats"),
                file("<!DOCTYPE html><html><table><tr><td>1</td>", "web page"),
                file("<?xml version='1.0'?><Workbook>", "XML"),
                arguments(Samples.zip("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ".ods"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unread")
    void aKnownFormatIsNamedWithAWayOn(byte[] file, String name) {
        assertThatThrownBy(() -> new Reading().one(file))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContainingAll(name, "CSV");
    }

    @Test
    void numbersInAPageOrUnderOneSettingAreStillText() {
        Samples.assertIsTheSample(new Reading().one("<html><pre>\n" + Samples.MONTHLY), 12, "2018-01");
        Samples.assertIsTheSample(new Reading().one("UNIT=\"kg\";\n" + Samples.MONTHLY), 12, "2018-01");
    }

    @Test
    void aServiceSuppliesTheCellsAndABrokenOneCostsOnlyItself(@TempDir Path jar) throws IOException {
        Path services = Files.createDirectories(jar.resolve("META-INF/services"));
        Files.writeString(services.resolve(TableFormat.class.getName()), "org.example.Gone\n" + Fixed.class.getName());
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);

            var series = new Reading().one(new byte[] {1});
            assertThat(series.values()).containsExactly(1.234, Double.NaN, 987);
            assertThat(series.label(0)).isEqualTo("2001");
            Samples.assertIsTheSample(new Reading().one(Samples.MONTHLY), 12, "2018-01");
            assertThatThrownBy(() -> new Reading().one(new byte[] {2, 2, 2})).hasMessageContaining("org.example.Gone");
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
