package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static dev.residua.io.Samples.N;
import static dev.residua.io.Samples.VALUES;
import static dev.residua.io.Samples.assertIsTheSample;
import static dev.residua.io.Samples.cells;
import static dev.residua.io.Samples.day;
import static dev.residua.io.Samples.value;
import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.series.TimeSeries;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookCellsTest {
    private final Reading reading = new Reading();

    private TimeSeries read(IntFunction<String> cells, String format, String properties) {
        return reading.one(
                Samples.workbook(lines(N, i -> "<row>" + cells.apply(i) + "</row>"), format, properties, ""));
    }

    private static String number(Object value, int style) {
        return "<c s='" + style + "'><v>" + value + "</v></c>";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"_-* #,##0.00\\ _D_M_-", "#,##0.00 DM", "0.0 \"days\"", "[$-409]General", "Standard", "0.00_d"})
    void moneyIsNotADate(String format) {
        assertThat(read(i -> number(value(i), 1), format, "").values()).containsExactly(VALUES);
    }

    @Test
    void daysBeforeMarch1900() {
        // Spreadsheets number 1 January 1900 as 1, 28 February as 59, and 1 March as 61.
        assertIsTheSample(
                read(i -> number(i < 20 ? 40 + i : 41 + i, 1) + number(value(i), 0), "yyyy-mm-dd", ""),
                7,
                "1900-02-09");
    }

    @Test
    void theFirstDayOf1904() {
        assertIsTheSample(
                read(i -> number(i, 1) + number(value(i), 0), "d/m/yy h:mm", "date1904='true'"), 7, "1904-01-01");
    }

    @Test
    void isoDatesAndFormulasOfAnyKindWithoutStyles() {
        List<String> formulas = List.of(
                "<f t='shared' si='0' ref='B1:B9'>'US$'!B2</f>",
                "<f t='shared' si='0'/>",
                "<f t='array' ref='B3'>A1</f>");
        assertIsTheSample(
                read(
                        i -> "<c t='d'><v>" + day(i) + "T00:00:00</v></c><c>" + formulas.get(i % 3) + "<v>" + value(i)
                                + "</v></c>",
                        "",
                        ""),
                7,
                "2023-01-02");
    }

    @Test
    void formulasThatWereNeverCalculatedGetANote() {
        read(i -> number(value(i), 0) + "<c r='B" + (i + 1) + "'><f>2*A1</f><v/></c>", "", "");
        read(i -> "<c><f>2*A1</f><v>0</v></c>", "", "");
        assertThat(reading.notes)
                .satisfiesExactly(
                        note -> assertThat(note).contains("36 formulas with no saved result", "'B1'"),
                        note -> assertThat(note).contains("every formula has the saved result 0"));
    }

    @Test
    void hiddenRowsAreReadWithANote() {
        String rows = lines(N, i -> "<row hidden='" + (i == 4 || i == 9) + "'>" + number(value(i), 0) + "</row>");
        assertThat(reading.one(Samples.workbook(rows, "", "", "")).values()).containsExactly(VALUES);
        assertThat(reading.notes).singleElement().asString().contains("2 hidden rows", "from row 5");
    }

    @Test
    void aTitleIsJoinedFromItsRunsWithoutItsPronunciation() {
        String rows = "<row><c t='s'><v>0</v></c></row>" + lines(N, i -> "<row>" + number(value(i), 0) + "</row>");
        String strings = "<si><r><t>net </t></r><r><t>sales</t></r><rPh><t>no</t></rPh></si>";
        assertThat(reading.one(Samples.workbook(rows, "", "", strings)).name()).isEqualTo("net sales");
    }
}
