package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.forecast.Monitoring.Action;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Exactly where the monitor's action changes. The figures are SciPy's: a fitted mean leaves 119 degrees of freedom, and a
 * forecast error of c·σ with c = √(121/119).
 */
class MonitorLimitsTest {
    private static final Monitor MONITOR = Monitor.withDefaults();
    /** The mean is 10 and σ is 2. */
    private static final TimeSeries OLD = tenYears(t -> t % 2 == 0 ? 8 : 12);

    private static final FittedModel NOISE = Data.fit(OLD, "(0 0 0)");

    private static TimeSeries tenYears(IntToDoubleFunction value) {
        return TimeSeries.of(IntStream.range(0, 120).mapToDouble(value).toArray())
                .withTimeline(Timeline.monthly(2000, 1));
    }

    private static TimeSeries next(double... values) {
        return TimeSeries.of(values).withTimeline(Timeline.monthly(2010, 1));
    }

    private static Monitoring afterDeviations(double... deviations) {
        return MONITOR.run(
                NOISE, next(Arrays.stream(deviations).map(z -> 10 + 2 * z).toArray()));
    }

    private static double first(Monitoring result, String column) {
        return Data.column(result.toSummary().tables().get(0), column)[0];
    }

    /** c·t.isf(0.6 · 0.1 / 2 / 2, 119) is 2.214804. */
    @Test
    void alphaAndLooksSetTheLimits() {
        Monitoring result = MONITOR.withAlpha(0.1).withLooks(2).run(NOISE, next(15));
        assertThat(first(result, "lower")).isCloseTo(10 - 2 * 2.214804, within(1e-5));
        assertThat(first(result, "upper")).isCloseTo(10 + 2 * 2.214804, within(1e-5));
        assertThat(result)
                .hasToString("look at this value: The value at 2010-01 is 15, where 10 was expected (5.57 to 14.43).");
        Summary summary = result.toSummary();
        assertThat(summary.notes()).anyMatch(note -> note.contains("2 new values at most 10%"));
        assertThat(summary.values()).containsEntry("fittedTo", "2009-12");
    }

    @Test
    void takesSettingsUpToTheirBoundsAndNoFurther() {
        assertThat(MONITOR.withAlpha(1e-6)
                        .withLooks(100_000)
                        .run(NOISE, next(20))
                        .action())
                .isEqualTo(Action.KEEP);
        assertThat(MONITOR.withAlpha(0.5).withLooks(1).run(NOISE, next(13)).action())
                .isEqualTo(Action.LOOK);
        for (double alpha : new double[] {9e-7, 0.51, Double.NaN}) {
            assertThatThrownBy(() -> MONITOR.withAlpha(alpha)).isInstanceOf(ResiduaException.class);
        }
        for (int looks : new int[] {0, 100_001}) {
            assertThatThrownBy(() -> MONITOR.withLooks(looks)).isInstanceOf(ResiduaException.class);
        }
    }

    /** Each is a two-sided tail, times 12 looks and the lengths tried, over that test's share of α. */
    @Test
    void thePValueIsBonferronisBound() {
        // 2·t.sf(3.5/c, 119) · 12 / 0.6
        assertThat(afterDeviations(3.5).pValue()).isCloseTo(0.01446742, within(1e-7));
        // 2·t.sf(2.5/c / √(1/3 + 1/120), 119) · 12 · 4 / 0.25
        assertThat(afterDeviations(2.5, 2.5, 2.5).pValue()).isCloseTo(0.00847621, within(1e-7));
        // 2·f.sf((2.5/c)², 6, 119) · 12 · 3 / 0.15
        assertThat(afterDeviations(2.5, -2.5, 2.5, -2.5, 2.5, -2.5).pValue()).isCloseTo(0.00587545, within(1e-7));
    }

    @ParameterizedTest
    @CsvSource({"11, REFIT, 2 new values lie outside", "12, LOOK, Earlier unusual values: 1."})
    void twoUnusualValuesCallForARefitOnlyWithinTheLooks(int apart, Action action, String finding) {
        Monitoring result = afterDeviations(IntStream.rangeClosed(0, apart)
                .mapToDouble(t -> (t % apart == 0 ? 4 : 0.7) * (t % 2 * 2 - 1))
                .toArray());
        assertThat(result.action()).isEqualTo(action);
        assertThat(result.finding()).contains(finding);
    }

    @Test
    void aLoneUnusualValueIsNamedBesideARun() {
        assertThat(afterDeviations(2.5, 4, 2.5).finding()).contains("ran above", "2010-02 is 18");
        assertThat(afterDeviations(4, 4, 4).finding()).contains("ran above").doesNotContain("is 18");
    }

    @Test
    void countsTheValuesThatAgree() {
        assertThat(MONITOR.run(NOISE, OLD).finding()).contains("no value after 2009-12");
        assertThat(afterDeviations(1, Double.NaN, -1).finding()).contains("2 new values agree");
    }

    /** While a value is set aside, a random walk goes on forecasting the old level. */
    @Test
    void followsANewLevelOnceTwelveValuesWereSetAside() {
        FittedModel walk = Data.fit(OLD, "(0 1 0)");
        assertThat(MONITOR.run(
                                walk,
                                next(IntStream.range(0, 20)
                                        .mapToDouble(t -> 1000)
                                        .toArray()))
                        .unusualTimes())
                .hasSize(13);
    }

    @Test
    void looksAtNewValuesThatALaggedColumnCannotForecast() {
        TimeSeries old = OLD.withCovariate("price", tenYears(t -> t % 7).values());
        TimeSeries afterAGap =
                TimeSeries.of(10, 10).withTimeline(Timeline.monthly(2010, 3)).withCovariate("price", 1, 2);
        Monitoring result = MONITOR.run(Data.fit(old, "(0 0 0) lag[price:2]"), afterAGap);
        assertThat(result.action()).isEqualTo(Action.LOOK);
        assertThat(result.finding()).contains("2010-03 and 1 more cannot be judged");
    }

    /**
     * A quarter at ±2 and the rest at 0 have the variance 1 and the kurtosis of t with 10 degrees of freedom. The normal limit
     * L = t.isf(0.00125, 119) becomes c·t.isf(norm.sf(L), 10)·√0.8, and 5 gets the score norm.isf(t.sf(5/c/√0.8, 10)).
     */
    @Test
    void heavyTailsWidenTheLimitsAndLightOnesDoNotNarrowThem() {
        FittedModel heavy = Data.fit(tenYears(t -> t % 4 == 0 ? 2 - t % 8 : 0), "(0 0 0) shocks=empirical");
        Monitoring result = MONITOR.run(heavy, next(5));
        assertThat(first(result, "upper")).isCloseTo(3.734964, within(1e-5));
        assertThat(result.pValue()).isCloseTo(0.00738619, within(1e-7));
        assertThat(first(MONITOR.run(Data.fit(OLD, "(0 0 0) shocks=empirical"), next(5)), "upper"))
                .isCloseTo(10 + 2 * 3.114880, within(1e-5));
    }

    private static Monitoring revised(IntToDoubleFunction change) {
        return MONITOR.run(NOISE, tenYears(t -> OLD.value(t) + change.applyAsDouble(t)));
    }

    @ParameterizedTest
    @CsvSource({"120, 1.99, KEEP", "1, 2.01, LOOK", "12, -2.01, LOOK", "13, -2.01, REFIT"})
    void revisionsCountFromOneSigmaAndSweepFromATenthOfTheValues(int count, double by, Action action) {
        assertThat(revised(t -> t < count ? by : 0).action()).isEqualTo(action);
    }

    @Test
    void roundingIsRelativeToTheValue() {
        assertThat(revised(t -> OLD.value(t) * 0.9e-9).revisedCount()).isZero();
        assertThat(revised(t -> OLD.value(t) * 1.1e-9).revisedCount()).isEqualTo(120);
    }

    @Test
    void aRevisionToAValueWithNoLogIsLarge() {
        TimeSeries withNegative = tenYears(t -> t == 2 ? -8 : OLD.value(t));
        assertThat(MONITOR.run(Data.fit(OLD, "(0 0 0) log"), withNegative).action())
                .isEqualTo(Action.LOOK);
    }

    @Test
    void namesTheLargestRevision() {
        assertThat(revised(t -> t == 2 ? -5 : t < 5 ? 3 : 0).finding()).endsWith("2000-03 went from 8 to 3.");
    }
}
