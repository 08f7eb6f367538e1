package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.cells.Limits;
import dev.residua.io.dialect.BlankLines;
import java.nio.charset.Charset;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static final int N = 30;
    private static final double[] VALUES =
            IntStream.range(0, N).mapToDouble(i -> whole(i) + 0.5).toArray();
    private static final String BODY = rows("{date},{x}.5");
    private static final String CLEAN = "date,value\n" + BODY;

    private final Reading reading = new Reading();

    private static int whole(int i) {
        return 100 + i * i % 17;
    }

    private static String rows(String template) {
        return lines(N, i -> {
            YearMonth month = YearMonth.of(1949, 1).plusMonths(i);
            return template.replace("{date}", month.toString())
                    .replace("{year}", "" + month.getYear())
                    .replace("{month}", "" + month.getMonthValue())
                    .replace("{name}", month.getMonth().name().substring(0, 3))
                    .replace("{i}", "" + (i + 1))
                    .replace("{x}", "" + whole(i));
        });
    }

    static Stream<String> datedForms() {
        return Stream.of(
                CLEAN,
                BODY,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.strip(),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                CLEAN.replace(",", "   "),
                CLEAN.replace(",", ", "),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replace("\n", "\n\n"),
                "Datum;Wert\n" + rows("{date};{x},5"),
                "date,value\n" + rows("{date},\"{x},5\""),
                "\"date\", \"value\"\n" + rows("\"{date}\", \"{x}.5\""),
                "sep=;\ndate;value\n" + rows("{date};{x}.5"),
                "Airline passengers, 1949 to 1951\n\nExported,2024-01-31\nRows,30\n" + CLEAN,
                "1949\n" + CLEAN,
                "# terms of use, 2024\n#\n".repeat(300) + CLEAN,
                "# a comment\n" + CLEAN.replace("1950-01", "# another, with 12\n1950-01"),
                "date,passengers\n,(thousands)\n" + BODY,
                "date,passengers\nmonth,thousands\n" + BODY,
                "date,4711\n" + BODY,
                CLEAN + "\nSource: Box and Jenkins (1976)\n1) provisional\n",
                CLEAN + "Total,3210\n,\n,\n",
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace("1950-01", "date,value\n1950-01"),
                "value,date\n" + rows("{x}.5,{date}"),
                "\"\",\"date\",\"x\"\n" + rows("\"{i}\",\"{date}\",{x}.5"),
                "\"date\" \"x\"\n" + rows("\"{i}\" \"{date}\" {x}.5"),
                "date,x,remark\n" + rows("{date},{x}.5,\"fine, really\""),
                rows("{year} {month} {x}.5"),
                rows("  {year}\t{month}   {x}.5"),
                "date value\n" + rows("{name} {year} {x}.5"),
                "year,month,sales\n" + rows("{year},{month},{x}.5"),
                "Month,Year,Sales\n" + rows("{name},{year},{x}.5"),
                "month,year,sales\n" + rows("{date},{year},{x}.5"),
                "month,visits,value\n" + rows("{date},1{x},{x}.5"),
                "month,visits,year,value\n" + rows("{name},1{x},{year},{x}.5"),
                "date\tair.a1\n------\t-----\n" + BODY.replace("-", "").replace(',', '\t'));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void datedForms(String text) {
        TimeSeries series = reading.one(text);
        assertThat(series.values()).containsExactly(VALUES);
        assertThat(series.period()).isEqualTo(12);
        assertThat(series.timeline().orElseThrow().label(0)).isEqualTo("1949-01");
    }

    static Stream<String> undatedForms() {
        return Stream.of(
                rows("{x}.5"),
                "monthly sales\n" + rows("{x}.5") + "\nSource: us\n",
                "Wert\n" + rows("{x},5"),
                "t,value\n" + rows("{i},{x}.5"),
                "nr,sales\n" + rows("{i},{x}.5"),
                rows("{i},{x}.5"),
                rows("{i} {x}.5"),
                "t value\n" + rows("{i} {x},5"),
                "\"\",\"x\"\n" + rows("\"{i}\",{x}.5"),
                "\"x\"\n" + rows("\"{i}\" {x}.5"),
                ",0\n" + rows("{i},{x}.5"),
                "label,sales\n" + rows("row {i},{x}.5") + "Total,3210\n");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource
    void undatedForms(String text) {
        TimeSeries series = reading.one(text);
        assertThat(series.values()).containsExactly(VALUES);
        assertThat(series.period()).isEqualTo(1);
    }

    @ParameterizedTest(name = "{index}")
    @ValueSource(strings = {"UTF-8", "\ufeffUTF-8", "\ufeffUTF-16LE", "\ufeffUTF-16BE", "UTF-16LE", "windows-1252"})
    void encodings(String markAndCharset) {
        String charset = markAndCharset.replace("\ufeff", "");
        String text = markAndCharset.replace(charset, "") + "date,Ums\u00e4tze \u20ac\n" + BODY;
        TimeSeries series = reading.one(text.getBytes(Charset.forName(charset)));
        assertThat(series.name()).isEqualTo("Ums\u00e4tze \u20ac");
        assertThat(series.values()).containsExactly(VALUES);
        assertThat(reading.notes).hasSize(charset.startsWith("windows") ? 1 : 0);
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("", "is empty"),
                arguments("date,value\n", "no rows of numbers"),
                arguments("\0\1\2\3".repeat(50), "neither text nor"),
                arguments(CLEAN.replace("1949-01,100.5", "1949-01,about 100"), "line 2: 'about 100'"),
                arguments(CLEAN.replace("1949-01,", "January,"), "line 2: 'January' is not a date"),
                arguments(BODY.replace("1949-01,100.5", "1949-01,1OO"), "line 1: '1OO'"),
                arguments("x\n1OO5\n" + rows("{x}"), "line 2: '1OO5'"),
                arguments("x\n" + rows("{x}") + "Inf\n", "line 32: 'Inf' in the column 'x' is infinite"),
                arguments("inf\n" + rows("{x}"), "line 1: 'inf' is infinite"),
                arguments("1OO5\n" + rows("{x}"), "line 1: '1OO5'"),
                arguments(CLEAN + "1951-07,1e999\n", "infinite"),
                arguments(CLEAN + "1951-07,#DIV/0!\n", "line 32"),
                arguments(CLEAN + "1951-13,5\n", "line 32: '1951-13' is not a date"),
                arguments(CLEAN + ",5\n", "line 32 has no date"),
                arguments(CLEAN + "1951-07,1,234\n", "line 32 has 3 cells where 2"),
                arguments("date,value\n" + rows("{date},{x},5"), "must be in quotes"),
                arguments(CLEAN.replace("1950-01", "see below\n1950-01"), "line 14: 'see below'"),
                arguments(CLEAN.replace("1950-01,", "\"1950-01,"), "line 14: a quotation mark is never closed"),
                arguments("date,a,b\n" + rows("{date},{x},{x}"), "'a' (2), 'b' (3); choose with --column"),
                arguments("from,to,x\n" + rows("{date},{date},{x}"), "choose with --time"),
                arguments(rows("{x},5"), "may be one number or several columns"),
                arguments("x\n1\n2\n\n5\n3\n", "--blank-lines"),
                arguments(CLEAN + "x".repeat(Limits.LINE_CHARACTERS + 1), "over the limit of 4,000,000 characters"),
                arguments(CLEAN + ",".repeat(Limits.COLUMNS + 1), "over the limit of 200,000 columns"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource
    void refusals(String text, String cause) {
        assertThatThrownBy(() -> reading.one(text))
                .isInstanceOf(ResiduaException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void skippedLinesAreNamed() {
        reading.one("A title\n" + CLEAN + "A footnote\n");
        assertThat(reading.notes)
                .containsExactly(
                        "skipped 1 line above the data, from line 1: 'A title'",
                        "skipped 1 line below the data, from line 33: 'A footnote'");
    }

    @Test
    void aMissingColumnListsTheOthers() {
        reading.columns = List.of("sales");
        assertThatThrownBy(() -> reading.one(CLEAN))
                .hasMessage("--column: no column 'sales'; the file has 'date' (1), 'value' (2)");
    }

    @Test
    void blankLinesInALoneColumnMeanWhatTheUserSays() {
        reading.blankLines = BlankLines.MISSING;
        assertThat(reading.one("7\n2\n\n5\n\n").values()).containsExactly(7, 2, Double.NaN, 5);
        reading.blankLines = BlankLines.SKIP;
        assertThat(reading.one("7\n2\n\n5\n\n").values()).containsExactly(7, 2, 5);
    }

    @Test
    void gapsInALoneColumnKeepTheirPlace() {
        assertThat(reading.one("NA\n7\n\"\"\n5\n1\n").values()).containsExactly(Double.NaN, 7, Double.NaN, 5, 1);
    }
}
