package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.model.ModelSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** What a brief report shows, what waits for the full one, and what neither may hide. */
class OrderOfReportTest {
    /** Without logs and without a seasonal difference, this model has several faults. */
    private static final Diagnosis FAULTY =
            Diagnostics.discover().withReplicates(0).run(Samples.airPassengers(), ModelSpec.arima(0, 1, 1));

    @Test
    void adviceComesBeforeTheModelAndTheRestWaits() {
        Report report = Report.of(FAULTY).withReasons(List.of("Picked from a hat."));

        assertThat(report.toText())
                .containsSubsequence("INADEQUATE", "What to do", "Model (0 1 1)", "The full report shows")
                .containsOnlyOnce("(0 1 1)")
                .doesNotContain("Picked from a hat.", "Autocorrelations", "skipped", "--all");
        assertThat(report.withFullReportOption("-v").toText()).contains("Add -v to see");
        assertThat(report.withAllChecks(true).toText())
                .containsSubsequence("What to do", "Model (0 1 1)", "Picked from a hat.", "Autocorrelations");
        assertThat(Jsoup.parse(report.toHtml()).select("details").text()).contains("Picked from a hat.");
        assertThat(report.toJson()).contains("Picked from a hat.");
    }

    @Test
    void aFourthFaultIsCountedButNotShown() {
        Report report = Report.of(Samples.judged(withPasses(IntStream.rangeClosed(1, 4)
                .mapToObj(i -> failing("fault-" + (char) ('a' + i - 1), i)))));

        assertThat(report.toText()).contains("Mend fault-c.", "1 smaller fault").doesNotContain("Mend fault-d.");
        assertThat(report.withAllChecks(true).toText()).containsSubsequence("Smaller faults", "4. ", "Mend fault-d.");
    }

    @Test
    void aCaveatFollowsTheVerdictInEveryForm() {
        DiagnosticCheck doubting = StubCheck.of(
                "doubting",
                Role.ADVISORY,
                context -> CheckResult.builder("Seen.")
                        .pValue(0.001)
                        .measure(Measure.CAVEAT, "Trust nothing.")
                        .build());
        Report report = Report.of(Samples.judged(withPasses(Stream.of(doubting, failing("fault", 1)))));

        assertThat(List.of(report.toText(), report.toMarkdown()))
                .allSatisfy(text -> assertThat(text).containsSubsequence("Trust nothing.", "What to do"));
        var page = Jsoup.parse(report.toHtml());
        page.select("details").remove();
        assertThat(page.text()).contains("Trust nothing.");
    }

    @Test
    void aCommandTakesThePlaceOfTheOptionsOnlyForPeople() {
        String options = FAULTY.advice().get(0).options().orElseThrow();
        String command = "fit " + FAULTY.advice().get(0).model().orElseThrow();
        Report report = Report.of(FAULTY).withCommands((model, span) -> Optional.of("fit " + model));

        assertThat(report.toText()).contains(command).doesNotContain(options);
        assertThat(List.of(report.toJson(), report.toCsv()))
                .allSatisfy(text -> assertThat(text).contains(command, options));
    }

    @Test
    void aCommandThatCannotBeShownAsItIsGivesWayToTheOptions() {
        Report report = Report.of(FAULTY).withCommands((model, span) -> Optional.of("fit 'two\nlines'"));

        assertThat(report.toText())
                .contains(FAULTY.advice().get(0).options().orElseThrow())
                .doesNotContain("two lines");
    }

    private static DiagnosticCheck failing(String id, int rank) {
        return StubCheck.of(
                id,
                Role.DEPENDENCE,
                context -> CheckResult.builder("Seen.")
                        .pValue(rank * 1e-6)
                        .remedy(Remedy.of(id, Stage.DYNAMICS, "Mend " + id + "."))
                        .build());
    }

    private static DiagnosticCheck[] withPasses(Stream<DiagnosticCheck> checks) {
        Stream<DiagnosticCheck> passes = IntStream.range(0, 11)
                .mapToObj(i -> StubCheck.withPValue("fine-" + (char) ('a' + i), Role.DEPENDENCE, 0.5));
        return Stream.concat(checks, passes).toArray(DiagnosticCheck[]::new);
    }
}
