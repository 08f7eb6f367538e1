package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.residua.core.check.Role;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BatchWriterTest {
    private static final double[] P_VALUES = {0.5, 0.01, 0.04, 0.03, 0.01};

    @Test
    void jsonIsWrittenAsEachSeriesArrives() throws IOException {
        StringBuilder out = new StringBuilder();
        BatchWriter batch = BatchWriter.of(Format.JSON, out);

        batch.add(reports(Role.DEPENDENCE)[0]);
        assertThat(out.toString()).hasLineCount(1).contains("\"name\":\"s0\"");
        batch.addFailure("b", "too short");
        batch.finish();

        assertThat(out.toString()).hasLineCount(2).endsWith("\"series\":{\"name\":\"b\"},\"error\":\"too short\"}\n");
        assertThatThrownBy(() -> batch.addFailure("c", "late")).isInstanceOf(IllegalStateException.class);
    }

    @ParameterizedTest
    @CsvSource({"DEPENDENCE, inadequate, adequate", "ADVISORY, warn, pass"})
    void theTableIsWorstFirstWithFalseDiscoveryRates(Role role, String worst, String best) throws IOException {
        List<NamedCsvRecord> rows = CsvReportTest.read(Samples.batch(Format.CSV, reports(role)));

        assertThat(rows)
                .extracting(row -> row.getField("series"))
                .containsExactly("s1", "s4", "s3", "s2", "s0", "broken");
        assertThat(rows)
                .extracting(row -> row.getField("status"))
                .containsExactly(worst, worst, worst, worst, best, "error");
        assertThat(rows.get(0).getField("finding")).isEqualTo("The first is 0.01.");
        // R: p.adjust(c(0.01, 0.01, 0.03, 0.04, 0.5), "BH")
        assertThat(rows.stream()
                        .limit(5)
                        .mapToDouble(row -> Double.parseDouble(row.getField("falseDiscoveryRate")))
                        .toArray())
                .containsExactly(new double[] {0.025, 0.025, 0.05, 0.05, 0.5}, within(1e-15));
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void peopleGetATallyTheTableAndTheFailures(Format format) throws IOException {
        assertThat(Samples.batch(format, reports(Role.DEPENDENCE)))
                .containsSubsequence(
                        "6 series",
                        "4 inadequate, 1 adequate, 1 not analysed.",
                        "FDR",
                        "s1",
                        "0.025",
                        "s0",
                        "broken",
                        "too short");
        assertThat(Samples.batch(format).replaceFirst("(?s)<style>.*?</style>", ""))
                .contains("broken")
                .doesNotContain("FDR");
    }

    @Test
    void improvementsGiveTheirFinalOptions() throws IOException {
        assertThat(Samples.batch(Format.TEXT, Report.of(Samples.improvement())))
                .contains("--transform log --order 0,1,1 --seasonal 0,1,1", "optimistic");
    }

    @Test
    void theCsvOfSummariesJoinsTheirTablesInInputOrder() throws IOException {
        assertThat(Samples.batch(Format.CSV, Report.of(Samples.summary("b")), Report.of(Samples.summary("a")))
                        .lines())
                .containsExactly(
                        "series,time,mean,error",
                        "broken,,,too short",
                        "b,1961-01,450.25,",
                        "b,1961-02,-425.5,",
                        "a,1961-01,450.25,",
                        "a,1961-02,-425.5,");
    }

    @ParameterizedTest
    @EnumSource
    void aFailureOfTheOutputReachesTheCallerAsItIs(Format format) throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThatThrownBy(() -> reports(Role.DEPENDENCE)[0].write(format, closed))
                .isInstanceOf(IOException.class);
    }

    static Report[] reports(Role role) {
        return IntStream.range(0, P_VALUES.length)
                .mapToObj(i -> Report.of(Samples.judged("s" + i, P_VALUES[i], StubCheck.readingPValue(role))))
                .toArray(Report[]::new);
    }
}
