package dev.residua.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Status;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each fault is planted large, so that its check must object and its remedy must repair it. */
class RemediesTest {
    private final RandomGenerator random = new SplittableRandom(1);

    private static Advice advice(DiagnosticCheck check, TimeSeries series, String model) {
        Diagnosis diagnosis = Diagnostics.of(check)
                .withEstimator(Data.ESTIMATOR)
                .withReplicates(0)
                .run(series, ModelSpec.parse(model));
        assertEquals(Status.FAIL, diagnosis.checks().get(0).status());
        assertFalse(diagnosis.checks().get(0).result().charts().isEmpty());
        return diagnosis.advice().get(0);
    }

    private static FittedModel follow(Advice advice, TimeSeries series) {
        // Through its text, as a command line would take it.
        return Data.ESTIMATOR.fit(
                advice.span().map(span -> span.cut(series)).orElse(series),
                ModelSpec.parse(advice.model().orElseThrow().toString()));
    }

    private static void assertEstimates(double truth, FittedModel model, String name) {
        Coefficient found = model.coefficient(name).orElseThrow();
        assertEquals(truth, found.estimate(), 3 * found.standardError().orElseThrow());
    }

    private static double explained(double[] y, int start) {
        double[] early = IntStream.range(1, y.length)
                .mapToDouble(t -> t < start ? y[t - 1] : 0)
                .toArray();
        double[] late = IntStream.range(1, y.length)
                .mapToDouble(t -> t < start ? 0 : y[t - 1])
                .toArray();
        double[] left = LeastSquares.of(early, late).residuals(Arrays.copyOfRange(y, 1, y.length));
        return LeastSquares.dot(y, y) - LeastSquares.dot(left, left);
    }

    @Test
    void aChangedCoefficientShortensTheSeries() {
        TimeSeries series = Data.simulate(300, random, (t, last) -> (t < 150 ? -0.5 : 0.7) * last)
                .withTimeline(Data.MONTHS);
        Advice advice = advice(new CoefficientStability(), series, "(1 0 0) AO2001-05 AO2020-01");
        FittedModel later = follow(advice, series);
        double[] y = series.values();
        double best = IntStream.range(45, 256)
                .mapToDouble(start -> explained(y, start))
                .max()
                .orElseThrow();
        // The date is inside the 95% likelihood region of two regressions through the origin.
        assertEquals(best, explained(y, y.length - later.series().length()), 3.84);
        assertEstimates(0.7, later, "ar1");
        assertEquals(List.of(Regressor.parse("AO2020-01")), later.spec().regressors());
        assertTrue(advice.options()
                .orElseThrow()
                .startsWith("--span " + later.series().label(0) + ".. --regressors none,"));
    }

    @Test
    void improveSaysWhyItDoesNotShorten() {
        TimeSeries series = Data.simulate(300, random, (t, last) -> (t < 150 ? -0.5 : 0.7) * last);
        String conclusion = Diagnostics.of(new CoefficientStability())
                .withEstimator(Data.ESTIMATOR)
                .withReplicates(0)
                .improve(series, ModelSpec.arima(1, 0, 0))
                .conclusion();
        assertTrue(conclusion.matches(".*your decision.*--span 1\\d\\d\\.\\..*"), conclusion);
    }

    @Test
    void aTrendThatAnArTermHidesIsAdded() {
        TimeSeries series = Data.simulate(150, random, (t, last) -> 0.5 * last + 0.05 * t);
        assertEstimates(0.1, follow(advice(new OmittedTrend(), series, "(1 0 0)"), series), "drift");
    }

    @Test
    void aChangeOfDriftIsAddedAndForecast() {
        TimeSeries series = Data.simulate(200, random, (t, last) -> last + (t < 120 ? 1 : -1))
                .withTimeline(Data.MONTHS);
        FittedModel bent = follow(advice(new TrendBreak(), series, "(0 1 0)"), series);
        Regressor slope = bent.spec().regressors().get(0);
        assertEquals(120, slope.onset(series).orElseThrow(), 6);
        assertEstimates(1, bent, "drift");
        assertEstimates(-2, bent, slope.name());
    }

    @Test
    void aNewSeasonalPatternIsAddedUnderASeasonalDifferenceToo() {
        TimeSeries series = Data.simulate(168, random, (t, last) -> t < 84 ? 0 : t % 2 == 0 ? 3 : -3)
                .withTimeline(Data.MONTHS);
        for (String model : List.of("(0 0 0) seasonal", "(0 0 0)(0 1 1)")) {
            FittedModel shifted = follow(advice(new SeasonalStability(), series, model), series);
            Regressor shift =
                    shifted.spec().regressors().get(shifted.spec().regressors().size() - 1);
            assertEquals(84, shift.onset(series).orElseThrow(), 3);
            assertEstimates(3, shifted, shift.name() + ".season1");
        }
    }

    @Test
    void aDelayedRegressorIsAddedWhateverItsName() {
        TimeSeries series = Data.withDelay(150, random, "TV (a+b, 5%)", 0.8);
        FittedModel lagged = follow(advice(new RegressorLags(), series, "(0 0 0) \"TV (a+b, 5%)\""), series);
        Regressor lag = lagged.spec().regressors().get(1);
        assertEquals(List.of("TV (a+b, 5%)"), lag.covariates());
        assertEstimates(0.8, lagged, lag.name());
    }

    @Test
    void whatNoModelHereRepairsIsNamed() {
        TimeSeries periodic = Data.simulate(240, random, (t, last) -> (t % 12 == 3 ? 3 : -0.2) * last)
                .withTimeline(Data.MONTHS);
        assertTrue(advice(new PeriodicCorrelation(), periodic, "(1 0 0)")
                .text()
                .matches(".*more closely for April .*periodic autoregression.*"));
        TimeSeries kinked = Data.simulate(400, random, (t, last) -> last > 0 ? 0.7 * last : -0.7 * last);
        assertTrue(advice(new Threshold(), kinked, "(1 0 0)").text().matches("High values persist more.*SETAR.*"));
        double[] weights = new double[2000];
        weights[0] = 1;
        for (int lag = 1; lag < weights.length; lag++) {
            weights[lag] = weights[lag - 1] * (lag - 0.6) / lag;
        }
        TimeSeries slow = TimeSeries.of(Polynomials.apply(
                weights, Data.simulate(2000, random, (t, last) -> 0).values()));
        assertTrue(advice(new LongMemory(), slow, "(1 0 0)").text().contains("ARFIMA"));
    }
}
