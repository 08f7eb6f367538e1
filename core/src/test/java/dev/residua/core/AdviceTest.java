package dev.residua.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.check.Cause;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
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
                Checks.fixed("large", Role.DEPENDENCE, 1e-4, gaining(Cause.SEASONAL_TERM, 100, 20)));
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
    void anInadequateModelHearsFirstOfItsDependence() {
        assertEquals(
                List.of("term", "outliers", "tails"),
                sources(
                        Checks.fixed("outliers", Role.ASSUMPTION, 1e-9, gaining(Cause.OUTLIER, 900, 1)),
                        Checks.fixed("tails", Role.ASSUMPTION, 1e-9, gaining(Cause.NON_NORMAL, 500, 1)),
                        Checks.fixed("term", Role.DEPENDENCE, 1e-3, gaining(Cause.ARMA_TERM, 8, 1))));
    }

    @Test
    void aCheckThatDidNotFailNeverComesFirst() {
        DiagnosticCheck hint = Checks.fixed("hint", Role.ADVISORY, 1e-9, gaining(Cause.TRANSFORM, 900, 1));
        DiagnosticCheck chance = Checks.fixed("chance", Role.ASSUMPTION, 0.04, gaining(Cause.OUTLIER, 500, 1));
        DiagnosticCheck other = Checks.fixed("other", Role.ASSUMPTION, 0.9);
        assertEquals(
                List.of("tails", "hint"),
                sources(
                        hint,
                        chance,
                        other,
                        Checks.fixed("tails", Role.ASSUMPTION, 1e-3, gaining(Cause.NON_NORMAL, 8, 1))));
        assertEquals(List.of("mute", "hint"), sources(hint, Checks.fixed("mute", Role.DEPENDENCE, 1e-3)));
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
        DiagnosticCheck tails = Checks.fixed("tails", Role.ASSUMPTION, 1e-9, gaining(Cause.NON_NORMAL, 50, 1));
        assertTrue(advise(NOISE, tails).get(0).gain().orElseThrow().isNegligible());
    }
}
