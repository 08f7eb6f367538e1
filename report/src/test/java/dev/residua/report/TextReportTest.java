package dev.residua.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.Diagnosis;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.model.ModelSpec;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextReportTest {
    @Test
    void aRealReportLeadsWithTheVerdictAndFitsAScreen() {
        String text = Report.of(Samples.airline(Samples.airPassengers())).toText();

        assertThat(text).matches("(?s)(ADEQUATE|CAUTION|INADEQUATE)  .*").doesNotContain("NaN", "\033");
        assertThat(text).contains("144 observations, 1949-01 to 1960-12, period 12", "Model (0 1 1)(0 1 1) log");
        // R: arima(log(AirPassengers), c(0,1,1), c(0,1,1))
        assertThat(text).containsPattern("ma1 +-0.4018 +0.0896");
        assertThat(text.lines()).hasSizeLessThan(60).allMatch(line -> line.length() <= 80);
    }

    @Test
    void manyFailuresWithOneCauseAreToldOnce() {
        DiagnosticCheck[] checks = IntStream.range(0, 12)
                .mapToObj(i -> StubCheck.of(
                        "symptom-" + (char) ('a' + i),
                        Role.DEPENDENCE,
                        context -> CheckResult.builder("Seen.")
                                .pValue(1e-6)
                                .remedy(Remedy.of(Cause.OUTLIER, "Allow for the shift.")
                                        .withModel(ModelSpec.parse("(0 0 0) LS2020-05")))
                                .build()))
                .toArray(DiagnosticCheck[]::new);

        String text = Report.of(Samples.judged(checks)).withColour(true).toText();

        assertThat(text)
                .containsOnlyOnce("Allow for the shift.")
                .containsOnlyOnce("Seen.")
                .contains("--regressors LS2020-05", "11 other checks");
        assertThat(text.lines().filter(line -> line.contains("31m")))
                .as("red lines: verdict, evidence")
                .hasSize(2);
    }

    @Test
    void aFamilyThatFailsThroughAnothersCauseIsNotRed() {
        Function<CheckContext, CheckResult> shift = context -> CheckResult.builder("Seen.")
                .pValue(1e-6)
                .remedy(Remedy.of(Cause.OUTLIER, "Allow for it."))
                .build();
        Diagnosis diagnosis = amongPasses(
                StubCheck.of("here", Role.DEPENDENCE, shift),
                new StubCheck(CheckInfo.builder("there", "others", "There").build(), shift));

        String text = Report.of(diagnosis).withAllChecks(true).withColour(true).toText();

        assertThat(text.lines().filter(line -> line.contains("1 fail")))
                .hasSize(2)
                .filteredOn(line -> !line.contains("31m"))
                .singleElement()
                .asString()
                .endsWith("(symptoms)");
    }

    @Test
    void aFailureWithoutARemedyIsStillShown() {
        assertThat(Report.of(amongPasses(StubCheck.withPValue("lone", Role.ASSUMPTION, 1e-5)))
                        .toText())
                .startsWith("CAUTION")
                .contains("Finding of lone.");
    }

    @Test
    void chanceIsPlayedDownButAnAdvisoryWarningIsNot() {
        Report report = Report.of(amongPasses(
                StubCheck.withPValue("lucky", Role.DEPENDENCE, 0.03),
                StubCheck.withPValue("hint", Role.ADVISORY, 0.03)));

        assertThat(report.toText())
                .startsWith("ADEQUATE")
                .contains("Finding of hint.")
                .doesNotContain("lucky");
        assertThat(report.withAllChecks(true).toText())
                .containsPattern("chance +lucky")
                .contains("1 within chance", "Finding of fine-a.");
    }

    @Test
    void noVerdictDoesNotReadAsAdequate() {
        String text = Report.of(Samples.judged(StubCheck.withPValue("hint", Role.ADVISORY, 0.6)))
                .toText();

        assertThat(text).startsWith("NO VERDICT").doesNotContain("ADEQUATE").contains("Finding of hint.", "df 22");
    }

    @Test
    void aCheckThatThrowsIsBlamedOnItsPlugin() {
        Diagnosis diagnosis = amongPasses(StubCheck.of("broken", Role.DEPENDENCE, context -> {
            throw new IllegalStateException("oops");
        }));

        assertThat(Report.of(diagnosis).toText().replaceAll("\\s+", " "))
                .contains(
                        "Plugin problems error broken",
                        "failed in " + diagnosis.check("broken").orElseThrow().plugin(),
                        "oops");
    }

    @Test
    void aFeaturedChartIsDrawnWithSolidBarsOnlyOutsideTheBand() {
        Report report = Report.of(amongPasses(StubCheck.saying("lag")));
        String text = report.toText();

        assertThat(text).doesNotContain("Over time", "Table lag").contains("1 possible outlier");
        assertThat(report.withAllChecks(true).toText()).containsPattern("LS, level shift +2020-05 +5 +2.50 +4.25");
        assertThat(text.lines().map(String::strip))
                .containsSequence("0.9 ┤▄", "│█", "│█·········", "0 ┤▀──┬─────┴", "│··········", "│", "-0.9 ┤");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        String hostile = "a\033[2J\u009b\007\r\n\u202eb";
        Report report =
                Report.of(Samples.judged(hostile, 1, StubCheck.saying(hostile))).withNotes(List.of(hostile));

        for (String output :
                List.of(report.toText(), report.toMarkdown(), report.toCsv(), report.toJson(), report.toHtml())) {
            assertThat(output)
                    .doesNotContain("\033", "\u009b", "\007", "\r", "\u202e")
                    .containsIgnoringCase("u001b");
        }
    }

    @Test
    void anImprovementGivesStepsOptionsAndTheCaveat() {
        assertThat(Report.of(Samples.improvement()).toText())
                .containsSubsequence(
                        "ADEQUATE",
                        "after 1 step",
                        "caution",
                        "Take logs.",
                        "AICC goes from",
                        "optimistic",
                        "--transform log --order 0,1,1 --seasonal 0,1,1",
                        "Model (0 1 1)(0 1 1) log");
    }

    @Test
    void aSummaryGivesConclusionTablesModelAndNotes() {
        assertThat(Report.of(Samples.summary("sales"))
                        .withNotes(List.of("Chosen automatically."))
                        .toText())
                .containsSubsequence(
                        "Forecasts",
                        "Growth goes on.",
                        "Chosen automatically.",
                        "1961-01    450.25",
                        "1961-02   -425.50",
                        "Another table",
                        "normal shocks",
                        "Model (0 1 1)(0 1 1)");
    }

    private static Diagnosis amongPasses(DiagnosticCheck... checks) {
        Stream<DiagnosticCheck> passes = IntStream.range(0, 11)
                .mapToObj(i -> StubCheck.withPValue("fine-" + (char) ('a' + i), Role.DEPENDENCE, 0.5));
        return Samples.judged(Stream.concat(Stream.of(checks), passes).toArray(DiagnosticCheck[]::new));
    }
}
