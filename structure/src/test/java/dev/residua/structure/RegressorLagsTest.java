package dev.residua.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.testkit.CheckKit;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegressorLagsTest {
    private static final RegressorLags CHECK = new RegressorLags();

    private final RandomGenerator random = new SplittableRandom(1);

    /** From R: ar.burg for the filter, its Cholesky factor for the first values, ccf with the residuals of lm, and lm for t. */
    @Test
    void crossCorrelationsAreThoseOfR() {
        TimeSeries series =
                TimeSeries.of(Arrays.copyOf(Data.example("nile"), 98)).withCovariate("x", Data.example("lake-huron"));
        CheckResult result = CHECK.run(Data.fit(series, "(0 0 0) x"));
        Layer bars = bars(result);
        assertArrayEquals(
                new double[] {0.185979053, 0.120921160, 0.057525209, -0.119686999, -0.063655834, 0.234849370},
                IntStream.of(-2, -1, 0, 1, 2, 8)
                        .mapToDouble(lag -> bars.y()[Arrays.binarySearch(bars.x(), lag)])
                        .toArray(),
                1e-6);
        assertEquals(8, result.values().get("lag"));
        assertEquals(2.427464, result.statistic().orElseThrow(), 1e-5);
    }

    @Test
    void passesTheKitBesideAColumn() {
        CheckKit kit = CheckKit.of(CHECK).withCovariates("x").withModel(ModelSpec.parse("(1 0 0) x"), 0.5);
        kit.verifyContract();
        kit.withReplicates(400).withConservativePValues().verifyNullDistribution();
    }

    @Test
    void aLongDelayIsFound() {
        double[] x = autoregression(330, 0.5);
        assertEquals("(0 0 0) x lag[x:30]", remedied(sum(x, t -> x[t] + (t < 30 ? 0 : 0.6 * x[t - 30]))));
    }

    @Test
    void aFadingEffectBecomesATransferFunctionInPlaceOfTheColumn() {
        double[] x = autoregression(200, 0.5);
        double[] faded = Polynomials.applyInverse(new double[] {1, -0.7}, x);
        assertEquals("(0 0 0) transfer[x:4]", remedied(sum(x, t -> t < 4 ? 0 : 3 * faded[t - 4])));
    }

    @Test
    void aLeadIsClaimedOnlyOnceTheErrorsAreWhite() {
        double[] values = autoregression(300, 0.8);
        double[] x = new double[values.length];
        Arrays.setAll(x, t -> random.nextGaussian() + (t < 3 ? 0 : values[t - 2] - 0.8 * values[t - 3]));
        TimeSeries series = TimeSeries.of(values).withCovariate("x", x);
        CheckResult early = CHECK.run(Data.fit(series, "(0 0 0) x"));
        assertTrue(early.finding().contains("still autocorrelated"), early.finding());
        assertFalse(early.remedies().get(0).text().contains("predicts the value of"));
        CheckResult white = CHECK.run(Data.fit(series, "(1 0 0) x"));
        assertTrue(white.remedies().get(0).text().startsWith("The series predicts the value of x 2 steps later"));
    }

    @Test
    void sharedSeasonsAreSeldomTakenForALag() {
        int objections = 0;
        for (int i = 0; i < 200; i++) {
            double[] x = IntStream.range(0, 144)
                    .mapToDouble(t -> 4 * Math.sin(Math.PI * t / 6) + random.nextGaussian())
                    .toArray();
            TimeSeries series = sum(x, t -> 4 * Math.cos(Math.PI * t / 6)).withTimeline(Data.MONTHS);
            objections += CHECK.discrepancy(Data.fit(series, "(0 0 0) x")) > -Math.log(0.05) ? 1 : 0;
        }
        assertTrue(objections <= 200 * 0.05 + 3 * Math.sqrt(200 * 0.05 * 0.95), objections + " objections");
    }

    @Test
    void anOutlierFarFromTheOnlyEventIsNoLagOfIt() {
        double[] x = new double[200];
        x[100] = 1;
        CheckResult result = CHECK.run(Data.fit(sum(x, t -> t == 100 || t == 120 ? 8 : 0), "(0 0 0) x"));
        assertEquals(2, Arrays.stream(bars(result).x()).max().orElseThrow());
    }

    private static Layer bars(CheckResult result) {
        return result.charts().get(0).layers().get(1);
    }

    private static String remedied(TimeSeries series) {
        return CHECK.run(Data.fit(series, "(0 0 0) x"))
                .remedies()
                .get(0)
                .model()
                .orElseThrow()
                .toString();
    }

    private double[] autoregression(int n, double coefficient) {
        return Data.simulate(n, random, (t, last) -> coefficient * last).values();
    }

    private TimeSeries sum(double[] x, IntToDoubleFunction effect) {
        return Data.simulate(x.length, random, (t, last) -> effect.applyAsDouble(t))
                .withCovariate("x", x);
    }
}
