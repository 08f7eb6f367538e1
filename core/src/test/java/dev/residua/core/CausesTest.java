package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.Cause;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Causes and stages that a plugin names itself. */
class CausesTest {
    private static final TimeSeries SERIES = Checks.autoregression(300, 1, 0.6, 0.3);

    private static List<Advice> advice(Remedy first, Remedy second) {
        return Diagnostics.of(
                        Checks.fixed("a", Role.DEPENDENCE, 1e-5, first),
                        Checks.fixed("b", Role.DEPENDENCE, 1e-4, second))
                .withReplicates(0)
                .run(Residuals.of(SERIES))
                .advice();
    }

    @Test
    void unrelatedRemediesAreNotMerged() {
        assertThat(advice(Remedy.of(Cause.OTHER, "one"), Remedy.of(Cause.OTHER, "two")))
                .extracting(Advice::explains)
                .containsExactly(List.of("a"), List.of("b"));
        assertThat(advice(Remedy.of("tides", Stage.REGRESSION, "one"), Remedy.of("strikes", Stage.REGRESSION, "two")))
                .extracting(Advice::causeId)
                .containsExactly("tides", "strikes");
    }

    @Test
    void remediesForOneNamedCauseAreRivals() {
        List<Advice> advice =
                advice(Remedy.of("tides", Stage.REGRESSION, "one"), Remedy.of("tides", Stage.REGRESSION, "two"));
        assertThat(advice).extracting(Advice::explains).containsExactly(List.of("a", "b"));
        assertThat(advice.get(0).cause()).isEqualTo(Cause.OTHER);
    }

    @ParameterizedTest
    @CsvSource({"TRANSFORM, SHOCKS, lesser", "SHOCKS, TRANSFORM, greater", "DYNAMICS, DYNAMICS, greater"})
    void theStageDecidesWhatImproveTriesFirst(Stage ofLesser, Stage ofGreater, String first) {
        DiagnosticCheck check = Checks.fixed(
                "a",
                Role.DEPENDENCE,
                1e-5,
                Remedy.of("lesser", ofLesser, "AR(1)").withModel(Checks.ar(1)),
                Remedy.of("greater", ofGreater, "AR(2)").withModel(Checks.ar(2)));
        Improvement improvement = Diagnostics.of(check)
                .withEstimator(Checks.YULE_WALKER)
                .withReplicates(0)
                .improve(SERIES, Checks.ar(0));
        assertThat(improvement.steps().get(0).advice().causeId()).isEqualTo(first);
    }
}
