package dev.residua.io;

import static dev.residua.io.Reading.lines;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.io.dialect.DecimalMark;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private final Reading reading = new Reading();

    private double[] read(String delimiter, String... cells) {
        String rows = lines(cells.length, i -> (2001 + i) + delimiter + '"' + cells[i] + '"');
        return reading.one("year" + delimiter + "x\n" + rows).values();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1\u00a0234,5|1234.5",
                "1 234.5|1234.5",
                "1'234.5|1234.5",
                "1,234,567|1234567",
                "1.234.567|1234567",
                "12,34,567|1234567",
                "0,123|0.123",
                "1234,567|1234.567",
                "\u22121.5|-1.5",
                "(1.5)|-1.5",
                "1.5-|-1.5",
                "+1.5|1.5",
                ".5|0.5",
                "+0.112E+03|112",
                "1,5e-2|0.015",
                "$1,234.50|1234.5",
                "-$5|-5",
                "12,5 \u20ac|12.5",
                "12.5%|12.5",
                "\uff11\uff0e\uff12|1.2"
            })
    void spellings(String cell, double value) {
        assertThat(read("\t", cell, cell, cell)).containsExactly(value, value, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "NaN", "#N/A", ".", "n/a", "null"})
    void missingValues(String cell) {
        assertThat(read(",", cell, "1", cell, "3", cell)).containsExactly(Double.NaN, 1, Double.NaN, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1d", "0x10", "12\u00b9", "1,23,4", "1.2.3", "-", "--1", "5 k", "1 2", "5%", "2,5"})
    void whatIsNotANumberLikeTheOthersIsRefused(String cell) {
        assertThatThrownBy(() -> read("\t", "1.5", cell, "3.5")).hasMessageStartingWith("line 3: '" + cell + "'");
    }

    @Test
    void oneClearCellSettlesTheDoubtfulOnes() {
        assertThat(read("\t", "1,234", "2,345", "3,4")).containsExactly(1.234, 2.345, 3.4);
        assertThat(read("\t", "1,234", "2,345", "3.4")).containsExactly(1234, 2345, 3.4);
    }

    @Test
    void theDelimiterSettlesTheUsualCasesWithANote() {
        assertThat(read(",", "987", "1,234", "2,345")).containsExactly(987, 1234, 2345);
        assertThat(read(";", "987", "1.234", "2.345")).containsExactly(987, 1234, 2345);
        assertThat(read(";", "1,987", "1,234", "2,345")).containsExactly(1.987, 1.234, 2.345);
        assertThat(reading.notes).hasSize(3).allMatch(note -> note.contains("--decimal"));
    }

    private double beside(String value, String... others) {
        reading.columns = List.of("x");
        String cells = String.join("\",\"", others);
        return reading.one("year,x" + ",other".repeat(others.length) + "\n"
                        + lines(4, i -> (2001 + i) + ",\"" + value + "\",\"" + cells.replace("#", "" + i) + "\""))
                .value(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "141.264|0,2#%|141264",
                "141.264|3,3#B|141264",
                "141.264|R$ 3,3#|141264",
                "141.264|EUR 3,3#|141264",
                "141.264|1 003,3# zł|141264",
                "141.264|1.234.56#|141264",
                "141,264|0,#|141.264",
                "141,264|0.5|141264",
                "141.264|0.24|141.264",
                "141.264|up 0,5 on the day|141.264",
                "141.264|01,02|141.264",
                "141.26|0,24%|141.26"
            })
    void theOtherColumnsSettleWhatTheValuesLeaveOpen(String value, String other, double expected) {
        assertThat(beside(value, other)).isEqualTo(expected);
    }

    @Test
    void footnotesAndCodesDoNotOverruleTheHabitOfTheFile() {
        assertThatThrownBy(() -> beside("1.264", "1,2")).hasMessageContaining("give --decimal");
        assertThatThrownBy(() -> beside("1,264", "1,2")).hasMessageContaining("give --decimal");
        String coded = "Jahr;Code;x\n" + lines(4, i -> (2001 + i) + ";47.11;57.17" + i);
        assertThatThrownBy(() -> reading.one(coded)).hasMessageContaining("give --decimal");
    }

    @Test
    void otherColumnsThatDisagreeSettleNothing() {
        assertThatThrownBy(() -> beside("141.264", "0,24", "0.5")).hasMessageContaining("give --decimal");
    }

    @Test
    void theOtherRowsSettleItWhereTheTimeRunsAcross() {
        reading.columns = List.of("Peru");
        String text = "country\t2001\t2002\t2003\t2004\t2005\nPeru\t1.100\t1.200\t1.300\t1.400\t1.500\n"
                + "Chad\t0,5\t0,6\t0,7\t0,8\t0,9\n";
        assertThat(reading.one(text).values()).containsExactly(1100, 1200, 1300, 1400, 1500);
    }

    @Test
    void otherwiseTheUserIsAsked() {
        assertThatThrownBy(() -> read("\t", "1,987", "1,234", "2,345")).hasMessageContaining("give --decimal");
        assertThatThrownBy(() -> read(";", "1.987", "1.234", "2.345")).hasMessageContaining("give --decimal");
        assertThatThrownBy(() -> read(",", "987", "1.234", "2.345")).hasMessageContaining("give --decimal");
        reading.decimal = DecimalMark.COMMA;
        assertThat(read(";", "1.987", "1.234", "2.345")).containsExactly(1987, 1234, 2345);
        assertThat(reading.one("12,5\n17,25\n3,5\n").values()).containsExactly(12.5, 17.25, 3.5);
    }
}
