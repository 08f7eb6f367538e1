package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.residua.core.check.Role;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReportTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+2", "@SUM(A1)", " =1", "＝1", "=HYPERLINK(\"a\",\"b\")"})
    void textCannotBecomeAFormula(String text) {
        NamedCsvRecord row = read(Report.of(Samples.judged(text, 1, StubCheck.saying(text)))
                        .toCsv())
                .get(0);

        assertThat(List.of(row.getField("series"), row.getField("finding"), row.getField("advice")))
                .containsOnly("'" + text);
    }

    @Test
    void norCanItForASpreadsheetThatSplitsAtSemicolons() {
        assertThat(Report.of(Samples.judged("a;=1", 1, StubCheck.saying("x"))).toCsv())
                .contains("a;'=1");
    }

    @Test
    void aDiagnosisHasARowForEachCheckWithNumbersInFull() {
        List<NamedCsvRecord> rows = read(Report.of(Samples.judged(
                        StubCheck.withPValue("one", Role.DEPENDENCE, 0.0123456789),
                        StubCheck.withPValue("two", Role.ADVISORY, 0.5)))
                .toCsv());

        assertThat(rows)
                .extracting(row -> row.getField("check") + " " + row.getField("status") + " " + row.getField("df") + " "
                        + row.getField("adjustedPValue"))
                .containsExactly("one fail 22 0.0123456789", "two pass 22 ");
    }

    @Test
    void anImprovementHasARowForEachModel() {
        assertThat(read(Report.of(Samples.improvement()).toCsv()))
                .extracting(row -> row.getField("model") + ": " + row.getField("verdict"))
                .containsExactly("(0 1 1)(0 1 1): caution", "(0 1 1)(0 1 1) log: adequate");
    }

    @Test
    void aSummaryGivesItsMainTableAndNegativeNumbersStayNumbers() {
        assertThat(Report.of(Samples.summary("sales")).toCsv())
                .isEqualTo("time,mean\n1961-01,450.25\n1961-02,-425.5\n");
    }

    static List<NamedCsvRecord> read(String csv) {
        return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    }
}
