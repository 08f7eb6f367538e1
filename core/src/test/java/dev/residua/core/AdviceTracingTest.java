package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Outlier;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.check.Stage;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.OutlierType;
import dev.residua.core.series.TimeSeries;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which failed checks are put down to which cause. The model is an AR(1), and any higher order fits far better. */
class AdviceTracingTest {
    private static final TimeSeries SERIES = Checks.autoregression(300, 1, 0.5, -0.7);
    private static final DiagnosticCheck CAUSE = raising("cause", 1e-9, 2, 500);

    private static Remedy gaining(String cause, double logLikelihood) {
        return Remedy.of(cause, Stage.DYNAMICS, "Do it.").withGain(logLikelihood, 0, 1);
    }

    private static DiagnosticCheck raising(String id, double p, int order, double gain) {
        return Checks.fixed(id, Role.DEPENDENCE, p, gaining(id, gain).withModel(Checks.ar(order)));
    }

    private static CheckResult.Builder at(double p) {
        return CheckResult.builder("seen").pValue(p);
    }

    /** Returns a check whose result changes at one order. */
    private static DiagnosticCheck symptom(Role role, CheckResult.Builder usual, int order, CheckResult.Builder there) {
        return Checks.of(
                Checks.info("symptom").role(role),
                context -> context.model().orElseThrow().spec().order(ArmaFactor.AR) == order ? there : usual);
    }

    private static DiagnosticCheck curedAt(int order) {
        return symptom(Role.DEPENDENCE, at(1e-6), order, at(0.5));
    }

    private static List<Advice> advise(DiagnosticCheck... checks) {
        return Diagnostics.of(checks)
                .withEstimator(Checks.YULE_WALKER)
                .withReplicates(0)
                .run(SERIES, Checks.ar(1))
                .advice();
    }

    private static List<String> sources(DiagnosticCheck... checks) {
        return advise(checks).stream().map(Advice::checkId).toList();
    }

    @ParameterizedTest
    @CsvSource({"1e-6, 0.011, true", "1e-6, 0.01, false", "0.008, 0.017, true", "0.008, 0.015, false"})
    void aCureMustDoubleAPValueAndTakeItPastAFifthOfAlpha(double before, double after, boolean cured) {
        assertThat(sources(CAUSE, symptom(Role.DEPENDENCE, at(before), 2, at(after))))
                .isEqualTo(cured ? List.of("cause") : List.of("cause", "symptom"));
    }

    @ParameterizedTest
    @CsvSource({
        "ASSUMPTION, 100, 24, true",
        "ASSUMPTION, 100, 25, false",
        "ASSUMPTION, 20, 1, false",
        "DEPENDENCE, 100, 1, false"
    })
    void orRemoveThreeQuartersOfOverwhelmingEvidenceAgainstAnAssumption(
            Role role, double before, double after, boolean cured) {
        DiagnosticCheck symptom =
                symptom(role, at(1e-9).remedy(gaining("own", before)), 2, at(1e-9).remedy(gaining("own", after)));
        assertThat(advise(CAUSE, symptom).get(0).explains().contains("symptom")).isEqualTo(cured);
    }

    @ParameterizedTest
    @CsvSource({"2, z", "3, y", "4, x", "5, symptom"})
    void onlyTheThreeBestSupportedCausesAreTriedAsCures(int curingOrder, String blamed) {
        assertThat(advise(
                        raising("w", 1e-9, 5, 100),
                        raising("x", 1e-9, 4, 200),
                        raising("y", 1e-9, 3, 300),
                        raising("z", 1e-9, 2, 400),
                        curedAt(curingOrder)))
                .filteredOn(advice -> advice.explains().contains("symptom"))
                .extracting(Advice::checkId)
                .containsExactly(blamed);
    }

    @Test
    void aRemedyThatNoFailedCheckNamesIsTriedOnlyIfThereIsNoOther() {
        DiagnosticCheck chance = raising("chance", 0.04, 3, 900);
        DiagnosticCheck content = Checks.fixed("content", Role.DEPENDENCE, 0.9);
        assertThat(sources(chance, content, curedAt(3))).containsExactly("chance");
        assertThat(sources(chance, content, curedAt(3), CAUSE)).containsExactly("cause", "symptom");
    }

    @Test
    void listedOutliersGetAdviceOfTheirOwnUnlessTheyAreASymptom() {
        Remedy remedy = Remedy.of(Cause.OUTLIER, "Add it.").withGain(10, 1, 1);
        Outlier outlier = Outlier.of(OutlierType.AO, 5, 1, 5);
        assertThat(sources(
                        CAUSE, symptom(Role.ASSUMPTION, at(0.5).remedy(remedy).outlier(outlier), 2, at(0.5))))
                .containsExactly("cause", "symptom");
        assertThat(sources(
                        CAUSE, symptom(Role.ASSUMPTION, at(1e-6).remedy(remedy).outlier(outlier), 2, at(0.5))))
                .containsExactly("cause");
    }

    @Test
    void aHintNeedsNoFailureButMustNotFitWorse() {
        DiagnosticCheck chance = Checks.fixed("chance", Role.DEPENDENCE, 0.04, gaining("term", 900));
        DiagnosticCheck content = Checks.fixed("content", Role.DEPENDENCE, 0.9);
        Remedy remedy = gaining("term", 50);
        assertThat(sources(chance, content, Checks.fixed("hint", Role.ADVISORY, 0.01, remedy.withModel(Checks.ar(2)))))
                .containsExactly("hint");
        assertThat(sources(Checks.fixed("hint", Role.ADVISORY, 0.01, remedy.withModel(Checks.ar(0)))))
                .isEmpty();
    }

    @Test
    void aRemedyThatFitsWorseCuresNothing() {
        assertThat(sources(raising("worse", 1e-9, 0, 500), curedAt(0))).containsExactly("worse", "symptom");
    }

    @Test
    void failuresWithoutARemedyAreGroupedByFamily() {
        assertThat(advise(
                        Checks.fixed("a", Role.DEPENDENCE, 1e-9),
                        Checks.fixed("b", Role.DEPENDENCE, 1e-9),
                        Checks.of(CheckInfo.builder("c", "unrelated", "c"), context -> at(1e-9))))
                .extracting(Advice::explains)
                .containsExactlyInAnyOrder(List.of("a", "b"), List.of("c"));
    }

    @Test
    void pruningIsTheLastCureToBeTried() {
        Remedy pruning =
                Remedy.of(Cause.NEEDLESS_TERM, "Drop it.").withGain(900, 0, 1).withModel(Checks.ar(2));
        assertThat(advise(Checks.fixed("pruning", Role.DEPENDENCE, 1e-9, pruning), CAUSE, curedAt(2)))
                .filteredOn(advice -> advice.explains().contains("symptom"))
                .extracting(Advice::checkId)
                .containsExactly("cause");
    }

    @Test
    void theMeasuredGainOrdersTheAdviceWhateverWasClaimed() {
        assertThat(sources(raising("boastful", 1e-9, 9, 900), CAUSE)).containsExactly("cause", "boastful");
    }

    /** At n = 300 a rise of under 3 is negligible. */
    @Test
    void amongNegligibleAdviceAFailureComesBeforeAHint() {
        assertThat(sources(
                        Checks.fixed("hint", Role.ADVISORY, 0.01, gaining("one", 2)),
                        Checks.fixed("failed", Role.ASSUMPTION, 1e-9, gaining("other", 1))))
                .containsExactly("failed", "hint");
    }
}
