package dev.residua.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.series.TimeSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The data files of X-13 that have fixed columns. */
class X13DataTest {
    @TempDir
    Path folder;

    private TimeSeries read(String arguments, String data) throws IOException {
        Files.writeString(folder.resolve("data.dat"), data);
        return X13Spec.read(Files.writeString(folder.resolve("mine.spc"), "series{file='data.dat' " + arguments + "}"))
                .series();
    }

    /** A template has L for the label, Y for the year and a digit or letter for the width of each value. */
    private static String line(String template, String label, int year, int first, int last, int offset) {
        StringBuilder line = new StringBuilder();
        int number = offset;
        for (String part : template.split(" ", -1)) {
            int width = part.equals("/") ? 0 : Integer.parseInt(part.replaceAll(".*\\D", ""));
            int repeats = part.contains("*") ? Integer.parseInt(part.split("\\*", -1)[0]) : 1;
            for (int i = 0; i < repeats; i++) {
                switch (part.charAt(0)) {
                    case '/' -> line.append('\n');
                    case 'L' -> line.append(label).append(" ".repeat(width - label.length()));
                    case 'Y' -> line.append(Integer.toString(year).substring(4 - width));
                    case 'X' -> line.append(" ".repeat(width));
                    default -> {
                        number++;
                        String cell = number < first || number > last ? "" : Integer.toString(10 * number);
                        line.append(" ".repeat(width - cell.length())).append(cell);
                    }
                }
            }
        }
        return line.toString().stripTrailing() + "\n";
    }

    @ParameterizedTest
    @CsvSource({
        "1r, 12, 12*6 Y2 L6",
        "2r, 12, 6*12 / 6*12 Y2 L6",
        "1l, 12, L6 Y2 12*6",
        "2L, 12, L6 Y2 6*12 / L6 Y2 6*12",
        "2l2, 12, L8 Y4 6*11 / L8 Y4 6*11",
        "1r, 4, 4*18 Y2 L6",
        "2r, 4, 4*12 X24 Y2 L6",
        "1l, 4, L6 Y2 4*18",
        "2l, 4, L6 Y2 4*12",
        "2l2, 4, L8 Y4 4*11"
    })
    void findsASeriesByItsLabelAndTrimsItsPartYears(String format, int period, String template) throws IOException {
        StringBuilder data = new StringBuilder(line(template, "OTHER", 1990, 1, 99, 0));
        for (int year = 0; year < 3; year++) {
            data.append(line(template, "SALES", 1999 + year, 3, 3 * period - 1, year * period));
        }
        data.append(line(template, "NEXT", 1990, 1, 99, 0));
        TimeSeries series = read("format='" + format + "' name='SALES' precision=1 period=" + period, data.toString());
        assertThat(series.label(0)).isEqualTo(period == 12 ? "1999-03" : "1999-Q3");
        assertThat(series.values())
                .containsExactly(IntStream.range(3, 3 * period).asDoubleStream().toArray());
    }

    @Test
    void readsTheLayoutOfCansim() throws IOException {
        String values = String.format(Locale.ROOT, "%16.9E", 12.5).repeat(12);
        TimeSeries series = read("format=cs2 name=V1 period=4", "V1      2001" + " ".repeat(12) + values);
        assertThat(series.values()).hasSize(12).containsOnly(12.5);
        assertThat(series.label(11)).isEqualTo("2003-Q4");
    }

    @Test
    void aFortranFormatResumesAtItsLastGroup() throws IOException {
        assertThat(read("format='(t3,f2.0,2(1x,f3.1))' start=2001.1", "ab 1  20 3.5\n  40\n  60  70\n\n")
                        .values())
                .containsExactly(1, 2, 3.5, 4, 0, 6, 7);
    }

    @ParameterizedTest
    @CsvSource({"'', 45, 2045-01", "'', 46, 1946-01", "yr2000=no, 45, 1945-01"})
    void aYearOfTwoDigitsGetsItsCentury(String argument, String year, String start) throws IOException {
        assertThat(read("format=datevalue " + argument, year + " 1 5 revised\n").label(0))
                .isEqualTo(start);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format=1l                   | needs name
            format=1l name=GONE         | no series with the label 'GONE'
            format=1l name=A            | has 1972.jan of A where 1971.jan belongs
            format=1l name=A period=6   | monthly or quarterly
            format='(a6,12f6.0)'        | has an A or I field
            format='(6x)'               | is not supported
            format='(2(f6.0)'           | is not supported
            format='(999(999f6.0))'     | more than 2000 fields
            """)
    void namesWhatIsWrong(String arguments, String cause) {
        assertThatThrownBy(() -> read(arguments, "A     70     1\nA     72     2\n"))
                .hasMessageContaining(cause);
    }
}
