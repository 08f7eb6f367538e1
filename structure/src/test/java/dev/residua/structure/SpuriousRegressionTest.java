package dev.residua.structure;

import static dev.residua.structure.Regressions.asymptotic;
import static dev.residua.structure.Regressions.atMost;
import static dev.residua.structure.Regressions.autoregression;
import static dev.residua.structure.Regressions.values;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.ModelChoice;
import dev.residua.core.ModelRequest;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Measure;
import dev.residua.core.check.Status;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.scores.UnitRoot;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpuriousRegressionTest {
    private static final SpuriousRegression CHECK = new SpuriousRegression();
    private static final ModelSpec LEVELS = ModelSpec.parse("(0 0 0) x");

    private final RandomGenerator random = new SplittableRandom(1);

    private TimeSeries unrelated(int n, double drift) {
        return Regressions.of(autoregression(n, 1, drift, random), t -> 0, autoregression(n, 1, drift, random));
    }

    private TimeSeries related(int n, double phi) {
        double[] x = autoregression(n, 1, 0.5, random);
        return Regressions.of(x, t -> 2 * x[t], autoregression(n, phi, 0, random));
    }

    private static Optional<String> caveat(TimeSeries series, String model) {
        return CHECK.run(Data.fit(series, model)).measure(Measure.CAVEAT);
    }

    private static boolean isSignificant(FittedModel model) {
        return Math.abs(model.coefficient("x").orElseThrow().tValue().orElse(0)) > 2;
    }

    /** urca's {@code ur.df(u, "none", lags)} and {@code ur.kpss(u, use.lag = 0)}, for u the residuals of {@code lm}; lags by {@code AIC}. */
    @ParameterizedTest
    @CsvSource({"uk-gas, 4, -3.8499554, 2.352051053", "lake-huron, 2, -2.478653895, 5.410402434"})
    void theStatisticsAreUrcas(String column, int lags, double engleGranger, double kpss) {
        double[] x = column.equals("uk-gas") ? Data.logs(column) : Data.example(column);
        TimeSeries series =
                TimeSeries.of(Arrays.copyOf(Data.logs("air-passengers"), 96)).withCovariate("x", Arrays.copyOf(x, 96));
        CheckResult result = CHECK.run(Data.fit(series, "(0 0 0) x"));
        assertEquals(lags, result.values().get("lags"));
        assertEquals(engleGranger, result.values().get("engleGranger"), 1e-6);
        assertEquals(kpss, result.statistic().orElseThrow(), 1e-6);
        assertEquals(
                engleGranger, CHECK.run(Data.fit(series, "(1 0 0) x")).values().get("engleGranger"), 1e-6);
    }

    /** The choice of lags makes the test a little too ready to reject, for which half as much again is allowed. */
    @ParameterizedTest
    @CsvSource({"2", "5", "9"})
    void unrelatedWalksPassTheCriticalValuesAsOftenAsStated(int walks) {
        int trials = 1500;
        int beyondOne = 0;
        int beyondTen = 0;
        for (int trial = 0; trial < trials; trial++) {
            double[][] columns = new double[walks][];
            Arrays.setAll(columns, j -> j == 0 ? values(120, t -> 1) : autoregression(120, 1, 0, random));
            UnitRoot test = UnitRoot.of(LeastSquares.of(columns).residuals(autoregression(120, 1, 0, random)));
            beyondOne += test.t() < test.onePerCentPoint(walks) ? 1 : 0;
            beyondTen += test.t() < test.tenPerCentPoint(walks) ? 1 : 0;
        }
        assertTrue(beyondOne > 0 && beyondOne < trials * atMost(0.015, trials), "at 1%: " + beyondOne);
        assertEquals(0.1, (double) beyondTen / trials, 0.05);
    }

    @Test
    void differencesAreAdvisedBeforeWhatGainsMore() {
        TimeSeries series = unrelated(80, 0.5);
        Diagnosis diagnosis = asymptotic(CHECK, new TrendBreak(), new OmittedTrend(), new LongMemory())
                .run(series, LEVELS);
        Advice first = diagnosis.advice().get(0);
        assertEquals("spurious-regression", first.checkId());
        assertEquals(1, first.model().orElseThrow().differences());
        assertTrue(first.model().orElseThrow().hasDrift());
        assertTrue(first.text().startsWith("Add a difference and a drift"), first.text());
        assertTrue(caveat(series, "(0 0 0) x").orElseThrow().startsWith("Do not rely on the "));
    }

    /** An AR term makes the residuals white, so the verdict cannot object, and the difference predicts no better. */
    @Test
    void aCaveatIsActedOnThoughTheVerdictIsAdequate() {
        Diagnostics diagnostics = asymptotic(CHECK);
        ModelSpec spec = ModelSpec.parse("(1 0 0) x");
        List<Diagnosis> misleading = Stream.generate(() -> diagnostics.run(unrelated(40, 0.5), spec))
                .limit(60)
                .filter(each -> each.verdict().level() == Verdict.Level.ADEQUATE
                        && each.checks().get(0).result().measure(Measure.CAVEAT).isPresent())
                .toList();
        assertFalse(misleading.isEmpty());
        for (Diagnosis diagnosis : misleading) {
            assertEquals(Status.WARN, diagnosis.checks().get(0).status());
            assertEquals(1, diagnosis.advice().get(0).model().orElseThrow().differences());
            assertFalse(diagnosis.advice().get(0).gain().orElseThrow().isNegligible());
            assertEquals(
                    1,
                    diagnostics.improve(diagnosis.series(), spec).model().spec().differences());
        }
    }

    /** A t above 2 has a chance of 5% in the right model, and the test of a tie errs for another 1 to 2%. */
    @Test
    void improveFindsUnrelatedWalksRelatedAboutAsOftenAsChanceDoes() {
        int pairs = 150;
        long significant = Stream.generate(() -> unrelated(50, 0.5))
                .limit(pairs)
                .filter(series ->
                        isSignificant(asymptotic(CHECK).improve(series, LEVELS).model()))
                .count();
        assertTrue(significant < pairs * atMost(0.07, pairs), significant + " of " + pairs);
    }

    @Test
    void theAutomaticModelNeverEndsWithACaveat() {
        ModelRequest request = ModelRequest.of(LEVELS);
        for (ModelRequest.Part part : List.of(ModelRequest.Part.ORDERS, ModelRequest.Part.DRIFT)) {
            request = request.choosing(part);
        }
        int changed = 0;
        for (int pair = 0; pair < 100; pair++) {
            ModelChoice choice = asymptotic(CHECK).choose(unrelated(30, 0.5), request);
            assertEquals(
                    Optional.empty(),
                    CHECK.run(CheckContext.of(choice.model(), Data.ESTIMATOR)).measure(Measure.CAVEAT));
            changed += choice.notes().toString().contains("spurious-regression") ? 1 : 0;
        }
        assertTrue(changed > 0);
    }

    @Test
    void tiedSeriesStayInLevels() {
        for (int pair = 0; pair < 30; pair++) {
            assertEquals(
                    LEVELS,
                    asymptotic(CHECK).improve(related(120, 0.3), LEVELS).model().spec());
        }
    }

    /** The test of a tie errs for 1 to 2% of unrelated walks, and one mistyped value should not change that. */
    @ParameterizedTest
    @CsvSource({"40, 0", "0, 40"})
    void oneWildValueNeitherMakesNorBreaksATie(double inSeries, double inColumn) {
        int pairs = 100;
        int cleared = 0;
        for (int pair = 0; pair < pairs; pair++) {
            cleared += isCleared(mistyped(unrelated(100, 0.3), inSeries, inColumn)) ? 1 : 0;
        }
        assertTrue(cleared < pairs * atMost(0.02, pairs), cleared + " of " + pairs);
        assertTrue(isCleared(mistyped(related(100, 0), inSeries, inColumn)));
    }

    private static TimeSeries mistyped(TimeSeries series, double inSeries, double inColumn) {
        double[] y = series.values();
        double[] x = series.covariate("x").orElseThrow();
        y[55] += inSeries;
        x[55] += inColumn;
        return TimeSeries.of(y).withCovariate("x", x);
    }

    private static boolean isCleared(TimeSeries series) {
        CheckResult result = CHECK.run(Data.fit(series, "(0 0 0) x"));
        return result.isSkipped()
                || result.finding().startsWith("The gap between the series and its regression keeps returning");
    }

    @Test
    void noDriftIsAdvisedBesideAColumnThatIsOne() {
        TimeSeries series = Regressions.of(values(100, t -> t), t -> t, autoregression(100, 1, 0, random));
        CheckResult result = CHECK.run(Data.fit(series, "(1 1 1) x"));
        assertEquals(List.of(), result.remedies());
        assertTrue(result.finding().contains("could not be confirmed"), result.finding());
    }

    @Test
    void aRealEffectBesideWanderingErrorsIsEstimatedInDifferences() {
        TimeSeries series = related(300, 1);
        assertTrue(caveat(series, "(0 0 0) x").orElseThrow().matches("Do not rely on the (size|standard error) .*"));
        FittedModel model = asymptotic(CHECK).improve(series, LEVELS).model();
        assertEquals(1, model.spec().differences());
        assertEquals(2, model.estimate("x").orElseThrow(), 3 / Math.sqrt(300));
    }

    @Test
    void aSharedDriftIsNoEffect() {
        TimeSeries series = unrelated(200, 1);
        assertTrue(caveat(series, "(0 1 0) x").orElseThrow().contains("both drift"));
        assertTrue(CHECK.run(Data.fit(series, "(0 1 0) drift x")).isSkipped());
    }

    @Test
    void sharedSeasonsAreNoEffectButTheWeatherIs() {
        double[] weather = autoregression(144, 0.3, 0, random);
        double[] wave = values(144, t -> 4 * Math.sin(t * Math.PI / 6));
        double[] x = values(144, t -> wave[t] + weather[t]);
        double[] errors = autoregression(144, 0.3, 0, random);
        TimeSeries unrelated = Regressions.of(x, t -> wave[t], errors).withTimeline(Data.MONTHS);
        assertTrue(caveat(unrelated, "(1 0 0) x").orElseThrow().contains("With a seasonal difference"));
        TimeSeries related = Regressions.of(x, t -> x[t], errors).withTimeline(Data.MONTHS);
        assertEquals(Optional.empty(), caveat(related, "(1 0 0) x"));
    }

    @Test
    void withoutAnEstimatorNothingCanConfirmAnEffect() {
        FittedModel model = Data.fit(unrelated(80, 0.5), "(0 0 0) x").model().orElseThrow();
        CheckResult result = CHECK.run(CheckContext.of(model));
        assertTrue(result.measure(Measure.CAVEAT).orElseThrow().endsWith("look related."));
        assertEquals(1, result.remedies().get(0).model().orElseThrow().differences());
    }

    @Test
    void aRegressorThatDoesNotWanderIsNotItsConcern() {
        TimeSeries series =
                Regressions.of(autoregression(150, 0.3, 0, random), t -> 0, autoregression(150, 1, 0, random));
        assertTrue(CHECK.run(Data.fit(series, "(0 0 0) x")).isSkipped());
    }
}
