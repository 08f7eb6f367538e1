package dev.residua.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.check.Cause;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Transform;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static final TimeSeries NOISE = Checks.autoregression(4000, 1, 0.0);

    private static Remedy gaining(Cause cause, double logLikelihood, int parameters) {
        return Remedy.of(cause, "Do it.").withGain(logLikelihood, parameters, 1);
    }

    private static List<Advice> advise(TimeSeries residuals, DiagnosticCheck... checks) {
        return Diagnostics.of(checks)
                .withReplicates(0)
                .run(Residuals.of(residuals))
                .advice();
    }

    private static List<String> sources(DiagnosticCheck... checks) {
        return advise(NOISE, checks).stream().map(Advice::checkId).toList();
    }

    @Test
    void theLargerGainComesBeforeTheSurerOne() {
        List<Advice> advice = advise(
                NOISE,
                Checks.fixed("sure", Role.DEPENDENCE, 1e-9, gaining(Cause.ARMA_TERM, 30, 1)),
                Checks.fixed("large", Role.DEPENDENCE, 1e-4, gaining(Cause.SEASONAL_TERM, 100, 2)));
        assertEquals(
                List.of("large", "sure"), advice.stream().map(Advice::checkId).toList());
        assertEquals(
                1 - Math.exp(-100.0 / 4000),
                advice.get(0).gain().orElseThrow().errorReduction().orElseThrow(),
                1e-12);
        assertFalse(advice.get(0).gain().orElseThrow().isNegligible());
        assertTrue(advice.get(1).gain().orElseThrow().isNegligible());
    }

    @Test
    void adviceOfEveryKindIsOrderedOnOneScale() {
        assertEquals(
                List.of("outliers", "tails", "term"),
                sources(
                        Checks.fixed("term", Role.DEPENDENCE, 1e-3, gaining(Cause.ARMA_TERM, 80, 1)),
                        Checks.fixed("tails", Role.ASSUMPTION, 1e-9, gaining(Cause.NON_NORMAL, 500, 1)),
                        Checks.fixed("outliers", Role.ASSUMPTION, 1e-9, gaining(Cause.OUTLIER, 900, 1))));
    }

    @Test
    void adviceThatCanBeAppliedComesFirstUnlessItIsNegligible() {
        assertEquals(
                List.of("applicable", "words", "tiny"),
                sources(
                        Checks.fixed(
                                "tiny",
                                Role.DEPENDENCE,
                                1e-3,
                                gaining(Cause.MEAN, 9, 1).withModel(Checks.ar(0))),
                        Checks.fixed("words", Role.DEPENDENCE, 1e-9, gaining(Cause.OTHER, 900, 1)),
                        Checks.fixed(
                                "applicable",
                                Role.DEPENDENCE,
                                1e-9,
                                gaining(Cause.ARMA_TERM, 80, 1).withModel(Checks.ar(1)))));
    }

    @Test
    void aCheckThatObjectsOnlyByChanceGivesNoAdvice() {
        assertEquals(
                List.of("tails"),
                sources(
                        Checks.fixed("chance", Role.ASSUMPTION, 0.04, gaining(Cause.OUTLIER, 500, 1)),
                        Checks.fixed("other", Role.ASSUMPTION, 0.9),
                        Checks.fixed("tails", Role.ASSUMPTION, 1e-3, gaining(Cause.NON_NORMAL, 8, 1))));
    }

    /** At n = 4000 a gain of 1% is a rise of 40 in the log-likelihood, beyond the price of ½ ln n = 4.1. */
    @Test
    void theVerdictIsMaterialUnlessEveryFaultIsKnownToBeNegligible() {
        DiagnosticCheck small = Checks.fixed("small", Role.DEPENDENCE, 1e-9, gaining(Cause.ARMA_TERM, 43, 1));
        Verdict verdict = verdict(small);
        assertEquals(Verdict.Level.INADEQUATE, verdict.level());
        assertFalse(verdict.isMaterial());
        assertTrue(verdict.meaning().contains("good enough to use"));
        assertTrue(verdict(small, Checks.fixed("large", Role.ASSUMPTION, 1e-9, gaining(Cause.OUTLIER, 46, 1)))
                .isMaterial());
        assertTrue(verdict(small, Checks.fixed("mute", Role.DEPENDENCE, 1e-9)).isMaterial());
        assertTrue(verdict(small, Checks.fixed("vague", Role.DEPENDENCE, 1e-9, Remedy.of(Cause.OTHER, "Look.")))
                .isMaterial());
        assertFalse(verdict(Checks.fixed("hint", Role.ADVISORY, 1e-9, gaining(Cause.TRANSFORM, 900, 1)))
                .isMaterial());
    }

    private static Verdict verdict(DiagnosticCheck... checks) {
        return Diagnostics.of(checks).withReplicates(0).run(Residuals.of(NOISE)).verdict();
    }

    private static Advice adviceOn(TimeSeries series, ModelSpec spec, Remedy remedy) {
        return Diagnostics.of(Checks.fixed("check", Role.DEPENDENCE, 1e-9, remedy))
                .withEstimator(Checks.YULE_WALKER)
                .withReplicates(0)
                .run(series, spec)
                .advice()
                .get(0);
    }

    @Test
    void aRemedyThatFitsWorseIsNotOffered() {
        Advice advice = adviceOn(
                Checks.autoregression(300, 1, 0.6),
                Checks.ar(1),
                Remedy.of(Cause.ARMA_TERM, "Drop it.").withModel(Checks.ar(0)));
        assertTrue(advice.options().isEmpty());
        assertTrue(advice.model().isEmpty());
        assertTrue(advice.text().contains("(--order 0,0,0), but the new model fits worse"), advice.text());
        assertFalse(advice.text().contains("Drop it."), advice.text());
    }

    /** The second term of an AR(1) is zero. Its chi-squared statistic is below the price of ln 300 = 5.7 with a chance of 98%. */
    @Test
    void aRemedyThatGainsNoMoreThanChanceIsNotOffered() {
        Advice advice = adviceOn(
                Checks.autoregression(300, 1, 0.6),
                Checks.ar(1),
                Remedy.of(Cause.ARMA_TERM, "Add it.").withModel(Checks.ar(2)));
        assertTrue(advice.options().isEmpty());
        assertTrue(advice.gain().orElseThrow().isNegligible());
    }

    /** The reciprocals are Gaussian noise, so no model fits better; but it has no upper limit once 1/y may reach zero. */
    @Test
    void aNegativePowerIsNeitherAdvisedNorTaken() {
        double[] values = Arrays.stream(Checks.autoregression(300, 1).values())
                .map(z -> 1 / (1 + 0.3 * z))
                .toArray();
        Remedy reciprocals =
                Remedy.of(Cause.TRANSFORM, "Invert.").withModel(Checks.ar(0).withTransform(Transform.boxCox(-1)));
        assertTrue(adviceOn(TimeSeries.of(values), Checks.ar(0), reciprocals)
                .options()
                .isEmpty());
        Diagnostics diagnostics = Diagnostics.of(Checks.fixed("check", Role.DEPENDENCE, 1e-9, reciprocals))
                .withEstimator(Checks.YULE_WALKER)
                .withReplicates(0);
        assertEquals(
                List.of(),
                diagnostics.improve(TimeSeries.of(values), Checks.ar(0)).steps());
    }

    @Test
    void aShorterSpanIsOfferedOnlyIfItForecastsWithheldValuesBetter() {
        Remedy shorten = Remedy.of(Cause.OTHER, "Shorten.").withStart(300);
        TimeSeries steady = Checks.autoregression(600, 1, 0.7);
        assertTrue(adviceOn(steady, Checks.ar(1), shorten).span().isEmpty());
        double[] changed = steady.values();
        System.arraycopy(Checks.autoregression(300, 2, -0.7).values(), 0, changed, 0, 300);
        assertEquals(
                "--span 301..",
                adviceOn(TimeSeries.of(changed), Checks.ar(1), shorten)
                        .options()
                        .orElseThrow());
    }

    /** Fitting the second term of an AR(2) takes the variance down by the factor 1 − φ₂². */
    @Test
    void theGainOfAFittedRemedyIsTheFallInTheError() {
        Advice advice = Diagnostics.of(Checks.lag(2))
                .withEstimator(Checks.YULE_WALKER)
                .withReplicates(0)
                .run(Checks.autoregression(20_000, 1, 0.3, -0.6), Checks.ar(1))
                .advice()
                .get(0);
        assertEquals(0.2, advice.gain().orElseThrow().errorReduction().orElseThrow(), 0.013);
    }

    /** With σ of 1 and then 3 the common σ is √5, so the 80% interval covers 2Φ(1.2816·√5/3) − 1 = 66% late, and 99.6% early. */
    @Test
    void adviceOnTheShocksIsMeasuredByCoverage() {
        double[] values = NOISE.values();
        Arrays.setAll(values, t -> values[t] * (t < 2000 ? 1 : 3));
        DiagnosticCheck variance =
                Checks.fixed("variance", Role.ASSUMPTION, 1e-9, gaining(Cause.CHANGING_VARIANCE, 50, 1));
        Gain gain = advise(TimeSeries.of(values), variance).get(0).gain().orElseThrow();
        assertEquals(0.196, gain.coverageError().orElseThrow(), 0.01);
        assertTrue(gain.errorReduction().isEmpty());
        DiagnosticCheck tails = Checks.fixed("tails", Role.ASSUMPTION, 1e-9, gaining(Cause.NON_NORMAL, 20, 1));
        assertTrue(advise(NOISE, tails).get(0).gain().orElseThrow().isNegligible());
    }
}
