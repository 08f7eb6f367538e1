package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.series.Residuals;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LostChecksTest {
    private static final StubCheck SOUND = StubCheck.withPValue("sound", Role.DEPENDENCE, 0.5);
    private static final Report WHOLE = Report.of(Samples.judged(SOUND));
    private static final Report INCOMPLETE = Report.of(Samples.judged(SOUND, StubCheck.throwing("faulty")));

    private record Uncalibrated(String failure) implements DiagnosticCheck {
        @Override
        public CheckInfo info() {
            return SOUND.info();
        }

        @Override
        public CheckResult evaluate(CheckContext context) {
            return SOUND.evaluate(context);
        }

        @Override
        public double discrepancy(CheckContext context) {
            throw new IllegalStateException(failure);
        }

        Report report() {
            return Report.of(Diagnostics.of(this).run(Residuals.of(1, -1, 2, 0, 3, -2, 1, -1, 0, 2, -3, 1)));
        }
    }

    private static String written(Report report, Format format) throws IOException {
        StringBuilder out = new StringBuilder();
        report.write(format, out);
        return out.toString().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "MARKDOWN", "HTML"})
    void theVerdictSaysWhatItLost(Format format) throws IOException {
        assertThat(written(INCOMPLETE, format)).contains("This verdict is incomplete: faulty failed");
        assertThat(written(WHOLE, format)).doesNotContain("incomplete");
        assertThat(written(Report.of(Samples.judged(StubCheck.throwing("faulty"))), format))
                .contains("gave no result: faulty.");
        assertThat(Samples.batch(format, WHOLE, INCOMPLETE)).contains("Lost checks");
        assertThat(Samples.batch(format, WHOLE)).doesNotContain("Lost checks");
    }

    @Test
    void jsonAndCsvHaveAFieldForIt() throws IOException {
        assertThat(new ObjectMapper().readTree(INCOMPLETE.toJson()).at("/verdict/lostChecks"))
                .hasToString("[\"faulty\"]");
        assertThat(WHOLE.toJson()).doesNotContain("lostChecks");
        assertThat(written(INCOMPLETE, Format.CSV))
                .contains(",lostChecks,problems,")
                .endsWith(",faulty,,,false, ");
        assertThat(Samples.batch(Format.CSV, WHOLE, INCOMPLETE).lines())
                .filteredOn(row -> row.endsWith(",faulty,"))
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void aFailureInCalibrationIsNamedInEveryFormat(Format format) throws IOException {
        Report report = new Uncalibrated("overflow").report();
        assertThat(written(report, format)).contains("could not be simulated", "overflow");
        assertThat(Samples.batch(format, report)).contains("could not be simulated", "overflow");
    }

    @Test
    void aPluginsMessageStaysTextInHtml() {
        assertThat(INCOMPLETE.toHtml()
                        + new Uncalibrated(Samples.MARKUP).report().toHtml())
                .contains("onerror")
                .doesNotContain("<img src=x");
    }

    @Test
    void aBatchListsOnlyTheFirstFewProblems() throws IOException {
        Report[] reports = IntStream.range(0, 30)
                .mapToObj(i -> new Uncalibrated("overflow " + i).report())
                .toArray(Report[]::new);
        assertThat(Samples.batch(Format.MARKDOWN, reports))
                .contains("overflow 9", "There are more problems")
                .doesNotContain("overflow 10");
    }
}
