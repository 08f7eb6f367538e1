package dev.residua.structure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckResult;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.structure.scores.CramerVonMises;
import dev.residua.structure.scores.Delay;
import dev.residua.structure.scores.Linearised;
import dev.residua.structure.scores.SeasonalScan;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are from R 4.2 with strucchange and tseries; {@code z} there is the last residual, and 0 at first. */
class OracleTest {
    private static double statistic(CheckResult result) {
        return result.statistic().orElseThrow();
    }

    /** {@code sctest(gefp(e ~ I(z - mean(z)), decorrelate = FALSE, parm = 2), functional = meanL2BB)} */
    @Test
    void nyblomsStatisticIsStrucchanges() {
        CheckResult result = new CoefficientStability().run(Residuals.of(Data.changes(Data.logs("air-passengers"), 1)));
        assertEquals(0.09152411, statistic(result), 1e-7);
    }

    /** R regresses on the last value and drops the first observation, where the exact likelihood keeps it. */
    @Test
    void anAutoregressionIsTestedAsTheRegressionThatItIs() {
        CheckContext nile = Data.fit(TimeSeries.of(Data.example("nile")), "(1 0 0)");
        assertEquals(0.177941, statistic(new CoefficientStability().run(nile)), 0.005);
        assertEquals(8.94893166, statistic(new OmittedTrend().run(nile)), 1e-6);
        CheckContext huron = Data.fit(TimeSeries.of(Data.example("lake-huron")), "(1 0 0)");
        assertEquals(1.50320999, statistic(new OmittedTrend().run(huron)), 1e-6);
    }

    /** Anderson and Darling's (1952) percentage points. */
    @ParameterizedTest
    @CsvSource({"0.11888, 0.5", "0.34730, 0.1", "0.46136, 0.05", "0.74346, 0.01", "1.16786, 0.001"})
    void theTailOfNyblomsStatistic(double x, double tail) {
        assertEquals(tail, CramerVonMises.tail(x), 1e-4 * tail);
    }

    /** {@code Fstats(diff(y, lag) ~ 1, from = 0.15)}, whose break point is the last change before the break. */
    @Test
    void aChangeOfDriftIsStrucchangesSupF() {
        CheckResult huron = new TrendBreak().run(Data.fit(TimeSeries.of(Data.example("lake-huron")), "(0 1 0) drift"));
        assertEquals(1.17747253, statistic(huron), 1e-6);
        assertEquals(83 + 2, huron.values().get("position"));
    }

    /** {@code anova(lm(e ~ seasons), lm(e ~ seasons + seasons:late))}, which the scan equals at whole cycles. */
    @Test
    void aNewSeasonalPatternIsChowsF() {
        double[] growth = Arrays.copyOfRange(Data.changes(Data.logs("uk-gas"), 1), 3, 107);
        CheckContext context = CheckContext.of(Residuals.of(growth).withPeriod(4));
        assertArrayEquals(
                new double[] {79.5490173, 59.8664938}, new SeasonalScan(context, new int[] {44, 52}).fisher(), 1e-6);
        CheckResult result = new SeasonalStability().run(context);
        assertEquals(43 + 1, result.values().get("position"));
        assertEquals(86.3455575, statistic(result), 1e-6);
    }

    /** Fisher's χ² for equal correlations of {@code resid(lm(e ~ z))} with z in each month, both winsorised at 2 s.d. */
    @Test
    void periodicCorrelation() {
        CheckResult result = new PeriodicCorrelation()
                .run(Residuals.of(Data.changes(Data.logs("air-passengers"), 12)).withPeriod(12));
        assertEquals(14.0976211, statistic(result), 1e-6);
        assertEquals(11, result.degreesOfFreedom().orElseThrow());
    }

    /** {@code sum(r * u) / sqrt(sum(r^2 * u^2))}, r and u being the residuals of e and of the new column on z. */
    @Test
    void studentisedScores() {
        CheckContext sunspots = CheckContext.of(Residuals.of(Data.changes(Data.example("sunspots"), 1)));
        assertArrayEquals(
                new double[] {6.58942048, 15.32652369, 23.07947651},
                Delay.upTo(3, Linearised.of(sunspots)).stream()
                        .mapToDouble(Delay::statistic)
                        .toArray(),
                1e-6);
        assertEquals(3, new Threshold().run(sunspots).values().get("delay"));
        double[] nile = Data.example("nile");
        double mean = Arrays.stream(nile).average().orElseThrow();
        // Here Σr²u² is below its value for a constant variance, which R then uses too.
        assertEquals(
                2.07851611,
                statistic(new LongMemory()
                        .run(Residuals.of(Arrays.stream(nile).map(y -> y - mean).toArray()))),
                1e-6);
    }

    /** {@code bds.test(e, m = 2, eps = 1.5 * sqrt(mean((e - mean(e))^2)))} */
    @Test
    void bdsIsThatOfTseries() {
        assertEquals(
                9.75384646, statistic(new Bds().run(Residuals.of(Data.changes(Data.example("sunspots"), 1)))), 1e-6);
    }
}
