package dev.residua.structure;

import static dev.residua.structure.Regressions.asymptotic;
import static dev.residua.structure.Regressions.atMost;
import static dev.residua.structure.Regressions.autoregression;
import static dev.residua.structure.Regressions.values;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.Advice;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.regressors.Knot;
import dev.residua.testkit.Alternative;
import dev.residua.testkit.CheckKit;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

/** Effects that bend, or change at a date. */
class RegressorShapeTest {
    private static final RegressorShape CHECK = new RegressorShape();
    private static final int N = 400;

    private final RandomGenerator random = new SplittableRandom(1);
    private final double[] x = autoregression(N, 0.5, 0, random);
    private final double[] errors = autoregression(N, 0.4, 0, random);

    /** Follows the first advice through its text, as a command line would. */
    private static FittedModel remedied(DiagnosticCheck check, TimeSeries series, String model) {
        Advice advice =
                asymptotic(check).run(series, ModelSpec.parse(model)).advice().get(0);
        assertTrue(advice.span().isEmpty());
        return Data.ESTIMATOR.fit(
                series, ModelSpec.parse(advice.model().orElseThrow().toString()));
    }

    private static void assertEstimates(double truth, FittedModel model, String name) {
        Coefficient found = model.coefficient(name).orElseThrow();
        assertEquals(truth, found.estimate(), 3 * found.standardError().orElseThrow());
    }

    /** lmtest's {@code resettest(y ~ x, power = 2, type = "regressor")}, and the largest cautious t² from {@code lm}. */
    @Test
    void theStatisticsAreRs() {
        double[] huron = Data.example("lake-huron");
        TimeSeries series = TimeSeries.of(Arrays.copyOf(Data.changes(Data.example("nile"), 1), 90))
                .withCovariate("x", values(90, t -> huron[t] - 570));
        CheckResult result = CHECK.run(Data.fit(series, "(0 0 0) x"));
        assertEquals(0.3084136853, result.values().get("reset"), 1e-6);
        assertEquals(0.5675156696, result.statistic().orElseThrow(), 1e-6);
    }

    @Test
    void aParabolaGetsItsSquare() {
        TimeSeries series = Regressions.of(x, t -> x[t] + x[t] * x[t], errors);
        assertEstimates(1, remedied(CHECK, series, "(1 0 0) x"), "square[x]");
    }

    @Test
    void aVeeGetsAKnotAtItsPoint() {
        FittedModel model = remedied(CHECK, Regressions.of(x, t -> 3 * Math.abs(x[t] - 0.5), errors), "(1 0 0) x");
        Knot knot = (Knot) model.spec().regressors().get(1);
        assertEquals(0.5, knot.level(), 0.2);
        assertEstimates(6, model, knot.name());
    }

    @Test
    void aLogarithmReplacesItsColumn() {
        TimeSeries series = Regressions.of(values(N, t -> Math.exp(x[t])), t -> 2 * x[t], errors);
        FittedModel model = remedied(CHECK, series, "(1 0 0) x");
        assertEquals(List.of(Regressor.parse("log[x]")), model.spec().regressors());
        assertEstimates(2, model, "log[x]");
    }

    /** Without noise the partial residuals are the true effect, up to a constant. */
    @Test
    void theChartShowsTheCurveUnderADifferenceToo() {
        double[] walk = autoregression(N, 1, 0, random);
        TimeSeries series = Regressions.of(walk, t -> walk[t] * walk[t], new double[N]);
        Layer points = CHECK.run(Data.fit(series, "(0 1 0) x"))
                .charts()
                .get(0)
                .layers()
                .get(0);
        double[] shown = points.y();
        double[] at = points.x();
        double offset = shown[0] - at[0] * at[0];
        assertArrayEquals(values(at.length, i -> at[i] * at[i] + offset), shown, 1e-6);
    }

    @Test
    void aColumnOfTwoValuesHasNoShape() {
        TimeSeries series = Regressions.of(values(N, t -> t % 5 == 0 ? 1 : 0), t -> 0, errors);
        assertTrue(CHECK.run(Data.fit(series, "(1 0 0) x")).isSkipped());
    }

    @Test
    void aSpreadThatGrowsWithTheColumnIsNoBendAndNeitherIsOneWildValue() {
        assertSize((column, noise) ->
                Regressions.of(column, t -> column[t], values(noise.length, t -> noise[t] * Math.exp(column[t] / 2))));
        assertSize((column, noise) -> {
            column[7] = 8;
            noise[7] = 8;
            return Regressions.of(column, t -> column[t], noise);
        });
    }

    private static void assertSize(BiFunction<double[], double[], TimeSeries> make) {
        int trials = 300;
        Alternative straight = Alternative.ofContexts(
                "a straight line",
                (n, random) -> Data.fit(
                        make.apply(autoregression(n, 0.5, 0, random), autoregression(n, 0, 0, random)), "(0 0 0) x"));
        double rate = CheckKit.of(CHECK)
                .withReplicates(trials)
                .measurePower(straight)
                .rejectionRate(0.05)
                .orElseThrow();
        assertTrue(rate < atMost(0.05, trials), "rejects " + rate);
    }

    @Test
    void anEffectThatChangesKeepsAllTheData() {
        TimeSeries series =
                Regressions.of(x, t -> (t < 250 ? 1 : 3) * x[t], errors).withTimeline(Data.MONTHS);
        FittedModel model = remedied(new CoefficientStability(), series, "(1 0 0) x");
        assertEquals(2, model.spec().regressors().size());
        Regressor change = model.spec().regressors().get(1);
        assertEquals(250, change.onset(series).orElseThrow(), 5);
        assertEstimates(1, model, "x");
        assertEstimates(2, model, change.name());
    }

    @Test
    void linesThatCrossAmongTheValuesTurnAboutThatPoint() {
        TimeSeries series = Regressions.of(values(N, t -> 50 + x[t]), t -> (t < 250 ? 1 : -1) * x[t], errors);
        FittedModel model = remedied(new CoefficientStability(), series, "(1 0 0) x");
        List<Regressor> terms = model.spec().regressors();
        assertEquals(2, terms.size());
        assertEquals(50, Double.parseDouble(terms.get(1).name().replaceAll(".*@|]", "")), 0.3);
        assertEstimates(-2, model, terms.get(1).name());
    }

    @Test
    void linesThatCrossElsewhereAlsoShiftTheLevel() {
        TimeSeries series = Regressions.of(values(N, t -> 50 + x[t]), t -> t < 250 ? x[t] : 2 - x[t], errors);
        FittedModel model = remedied(new CoefficientStability(), series, "(1 0 0) x");
        List<Regressor> terms = model.spec().regressors();
        assertEstimates(-2, model, terms.get(1).name());
        assertEstimates(102, model, terms.get(2).name());
    }

    @Test
    void theEffectOfALogarithmCanChangeToo() {
        TimeSeries series = Regressions.of(values(N, t -> Math.exp(x[t])), t -> (t < 250 ? 1 : 3) * x[t], errors);
        FittedModel model = remedied(new CoefficientStability(), series, "(1 0 0) log[x]");
        assertEstimates(2, model, model.spec().regressors().get(1).name());
    }

    @Test
    void aThresholdIsFoundAtItsDelay() {
        double[] y = new double[N];
        for (int t = 2; t < N; t++) {
            y[t] = (y[t - 2] > 0 ? 0.7 : -0.4) * y[t - 1] + random.nextGaussian();
        }
        CheckResult result = new Threshold().run(Data.fit(TimeSeries.of(y), "(1 0 0)"));
        assertEquals(2, result.values().get("delay"));
        assertTrue(result.pValue().orElseThrow() < 1e-6);
        assertTrue(result.finding()
                .startsWith("Each value follows the last one more closely if the series was high 2 steps before"));
    }
}
