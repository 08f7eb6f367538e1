package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.series.TimeSeries;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** One series of 36 values, from which the tests write their layouts, and ways to pack files. */
final class Samples {
    static final int N = 36;
    static final double[] VALUES =
            IntStream.range(0, N).mapToDouble(i -> Double.parseDouble(value(i))).toArray();
    static final String MONTHS = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";
    static final String MONTHLY = "date,x\n" + lines(N, i -> month(i) + "," + value(i));

    private Samples() {}

    static String value(int i) {
        return 100 + i * i % 37 + ".5";
    }

    static YearMonth month(int i) {
        return YearMonth.of(2018, 1).plusMonths(i);
    }

    /** Day 0 is a Monday. */
    static LocalDate day(int i) {
        return LocalDate.of(2023, 1, 2).plusDays(i);
    }

    static String cells(int count, IntFunction<Object> cell) {
        return IntStream.range(0, count).mapToObj(cell).map(String::valueOf).collect(Collectors.joining(","));
    }

    static void assertIsTheSample(TimeSeries series, int period, String start) {
        assertThat(series.values()).containsExactly(VALUES);
        assertThat(series.period()).isEqualTo(period);
        assertThat(series.label(0)).isEqualTo(start);
    }

    /** An archive of names and contents in turn. */
    static byte[] zip(String... namesAndContents) {
        var bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A workbook in Strict Open XML whose style 1 has the format, if there is one; without one it has no styles. */
    static byte[] workbook(String rows, String format, String properties, String strings) {
        String relations = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        String main = " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='" + relations + "'>";
        return zip(
                "xl/workbook.xml",
                "<workbook" + main + "<workbookPr " + properties
                        + "/><sheets><sheet name='a' r:id='1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                ("<Relationships><Relationship Id='1' Type='@/worksheet' Target='/xl/a.xml'/>"
                                + "<Relationship Id='2' Type='@/styles' Target='styles.xml'/>"
                                + "<Relationship Id='3' Type='@/sharedStrings' Target='../xl/strings.xml'/></Relationships>")
                        .replace("@", relations),
                "xl/a.xml",
                "<worksheet" + main + "<sheetData>" + rows + "</sheetData></worksheet>",
                "xl/strings.xml",
                "<sst" + main + strings + "</sst>",
                format.isEmpty() ? "unused.xml" : "xl/styles.xml",
                "<styleSheet" + main + "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
    }
}
