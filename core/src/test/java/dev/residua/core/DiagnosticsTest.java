package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    private static final Residuals NOISE = Residuals.of(Checks.autoregression(100, 1));

    private static Diagnosis run(DiagnosticCheck... checks) {
        return Diagnostics.of(checks).withReplicates(0).run(NOISE);
    }

    @ParameterizedTest
    @CsvSource({"DEPENDENCE, INADEQUATE, FAIL", "ASSUMPTION, CAUTION, FAIL", "ADVISORY, ADEQUATE, WARN"})
    void theRoleOfAnObjectionDecidesTheVerdict(Role role, Verdict.Level level, Status status) {
        Diagnosis diagnosis = run(Checks.fixed("objects", role, 1e-4), Checks.fixed("content", Role.DEPENDENCE, 0.5));
        assertThat(diagnosis.verdict().level()).isEqualTo(level);
        assertThat(diagnosis.families()).containsEntry("test", status);
    }

    @Test
    void aPValueThatAdjustmentExplainsOnlyWarns() {
        Diagnosis diagnosis = run(
                Checks.fixed("a", Role.DEPENDENCE, 0.04, Remedy.of(Cause.OTHER, "x")),
                Checks.fixed("b", Role.DEPENDENCE, 0.5));
        assertThat(diagnosis.check("a").orElseThrow().status()).isEqualTo(Status.WARN);
        assertThat(diagnosis.verdict().pValue()).hasValue(0.08);
        assertThat(diagnosis.families()).containsEntry("test", Status.PASS);
        assertThat(diagnosis.advice()).isEmpty();
    }

    @Test
    void aCheckThatThrowsCostsOnlyItself() {
        DiagnosticCheck broken = Checks.of(Checks.info("broken"), context -> {
            throw new NoClassDefFoundError("some/Library");
        });
        Diagnosis diagnosis = Diagnostics.of(broken, Checks.lag(1)).run(NOISE);
        assertThat(diagnosis.check("broken").orElseThrow().status()).isEqualTo(Status.ERROR);
        assertThat(diagnosis.check("broken").orElseThrow().result().finding()).contains("some/Library");
        assertThat(diagnosis.check("lag1").orElseThrow().adjustedPValue()).isPresent();
    }

    @Test
    void eachLevelOfInputEnablesMoreChecks() {
        Diagnostics diagnostics = Diagnostics.of(Arrays.stream(InputLevel.values())
                .map(level -> Checks.of(
                        Checks.info("level" + level.ordinal()).needs(level), context -> CheckResult.builder("ran")))
                .toArray(DiagnosticCheck[]::new));
        FittedModel model = Checks.YULE_WALKER.fit(NOISE.asSeries(), Checks.ar(1));
        assertThat(diagnostics.run(NOISE).checks())
                .extracting(CheckOutcome::status)
                .containsExactly(Status.INFO, Status.SKIPPED, Status.SKIPPED);
        assertThat(diagnostics.run(model).checks())
                .extracting(CheckOutcome::status)
                .containsExactly(Status.INFO, Status.INFO, Status.SKIPPED);
        assertThat(diagnostics.withEstimator(Checks.YULE_WALKER).run(model).checks())
                .extracting(CheckOutcome::status)
                .containsOnly(Status.INFO);
        assertThat(diagnostics.run(NOISE).verdict().pValue()).isEmpty();
    }

    @Test
    void adviceIsRankedByEvidenceForTheCauseAndNotByPValue() {
        Remedy tails = Remedy.of(Cause.NON_NORMAL, "tails").withGain(8, 1, 1);
        Remedy shift = Remedy.of(Cause.OUTLIER, "shift").withGain(20, 1, 100);
        Remedy unrelated = Remedy.of(Cause.MEAN, "mean").withGain(2, 1, 1);
        Diagnosis diagnosis = run(
                Checks.fixed("kurtosis", Role.ASSUMPTION, 1e-12, tails),
                Checks.fixed("search", Role.ASSUMPTION, 1e-4, shift),
                Checks.fixed("mean", Role.DEPENDENCE, 0.04, unrelated),
                Checks.fixed("other", Role.DEPENDENCE, 0.5));
        assertThat(diagnosis.advice()).extracting(Advice::cause).containsExactly(Cause.OUTLIER, Cause.NON_NORMAL);
        assertThat(diagnosis.advice().get(0).explains()).containsExactly("search");
    }

    @Test
    void improveAddsTermsUntilTheModelIsAdequateAndThenLeavesItAlone() {
        Diagnostics diagnostics = Diagnostics.of(Checks.lag(1), Checks.lag(2))
                .withEstimator(Checks.YULE_WALKER)
                .withReplicates(0)
                .withAlpha(0.001);
        TimeSeries series = Checks.autoregression(500, 1, 0.9, -0.5);
        Improvement improvement = diagnostics.improve(series, Checks.ar(0));
        assertThat(improvement.steps())
                .extracting(step -> step.advice().options().orElseThrow())
                .containsExactly("--order 1,0,0", "--order 2,0,0");
        assertThat(improvement.result().verdict().level()).isEqualTo(Verdict.Level.ADEQUATE);
        assertThat(diagnostics.improve(series, Checks.ar(2)).steps()).isEmpty();
    }

    @Test
    void unusableInputIsNamed() {
        Diagnostics diagnostics = Diagnostics.of(Checks.lag(1));
        assertThatThrownBy(() -> diagnostics.withSelection(List.of("lag1x")))
                .hasMessageContaining("did you mean lag1?");
        assertThatThrownBy(() -> diagnostics.withOption("lag1.depth", "2"))
                .hasMessageContaining("unknown option 'lag1.depth'");
        assertThatThrownBy(() -> diagnostics.run(Residuals.of(2, 2, 2))).hasMessageContaining("constant");
        assertThatThrownBy(() -> diagnostics.run(NOISE.asSeries(), Checks.ar(1)))
                .hasMessageContaining("no estimator");
        assertThatThrownBy(() -> Residuals.of(1, Double.POSITIVE_INFINITY))
                .hasMessageContaining("position 2 is infinite");
    }
}
