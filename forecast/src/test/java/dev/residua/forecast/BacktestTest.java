package dev.residua.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.residua.core.Advice;
import dev.residua.core.Diagnosis;
import dev.residua.core.Diagnostics;
import dev.residua.core.Verdict;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.InputLevel;
import dev.residua.core.check.Role;
import dev.residua.core.check.Status;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.Residuals;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final Diagnostics CHECKS = Diagnostics.discover();
    private static final double PHI = 0.7;

    private final SplittableRandom random = new SplittableRandom(1);

    private static double[] ar(int length, DoubleSupplier shock) {
        double[] y = new double[length];
        for (int t = 1; t < length; t++) {
            y[t] = PHI * y[t - 1] + shock.getAsDouble();
        }
        return y;
    }

    /** Forecasts an AR(1) three steps ahead from every time, with the 80% intervals of normal shocks times a width. */
    private static Backtest forecasts(String model, double[] y, double phi, double bias, double width) {
        Backtest.Builder backtest = Backtest.builder(TimeSeries.of(y), model, 0.1, 0.9);
        for (int origin = 0; origin < y.length; origin++) {
            for (int h = 1; h <= 3; h++) {
                double centre = Math.pow(phi, h) * y[origin] + bias;
                double half = width * 1.281552 * Math.sqrt((1 - Math.pow(PHI, 2 * h)) / (1 - PHI * PHI));
                backtest.add(origin, h, centre, centre - half, centre + half);
            }
        }
        return backtest.build();
    }

    private static Backtest oneStep(double... errors) {
        Backtest.Builder backtest = Backtest.builder(TimeSeries.of(errors).withLeadingGaps(1), "zero");
        IntStream.range(0, errors.length).forEach(origin -> backtest.add(origin, 1, 0));
        return backtest.build();
    }

    private static CheckResult result(String id, Backtest backtest) {
        return CHECKS.catalog().check(id).run(CheckContext.of(List.of(backtest)));
    }

    private Advice firstAdvice(double phi, double bias, double width) {
        return CHECKS.run(List.of(forecasts("m", ar(2000, random::nextGaussian), phi, bias, width)))
                .advice()
                .get(0);
    }

    private static long objections(int runs, Supplier<List<Backtest>> draw) {
        return IntStream.range(0, runs)
                .filter(run -> CHECKS.run(draw.get()).verdict().level() != Verdict.Level.ADEQUATE)
                .count();
    }

    @Test
    void oneStepErrorsGetStudentsTest() {
        // t.test(sleep$extra[1:10]) in R
        CheckResult bias = result("forecast-bias", oneStep(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0));
        assertThat(bias.statistic().orElseThrow()).isCloseTo(1.3257, within(1e-4));
        assertThat(bias.degreesOfFreedom()).hasValue(9);
        assertThat(bias.pValue().orElseThrow()).isCloseTo(0.2176, within(1e-4));
    }

    @Test
    void oneStepSkillGetsTheDieboldMarianoTest() {
        // e <- sleep$extra[1:10]; forecast::dm.test(e[-1], diff(e), power = 1)
        CheckResult skill = result("naive-benchmark", oneStep(0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0));
        assertThat(skill.statistic().orElseThrow()).isCloseTo(-0.49745, within(1e-4));
        assertThat(skill.values().get("skill")).isCloseTo(1 - 13.0 / 15.3, within(1e-9));
    }

    @Test
    void aBiasIsNamedWithTheGainOfRemovingIt() {
        Advice advice = firstAdvice(PHI, 1, 1.3);
        double variance = (1 + 1.49 + 1.7301) / 3;
        assertThat(advice.causeId()).isEqualTo("bias");
        assertThat(advice.text()).startsWith("Add to each forecast -");
        assertThat(advice.gain().orElseThrow().errorReduction().orElseThrow())
                .isCloseTo(1 - Math.sqrt(variance / (variance + 1)), within(0.05));
    }

    @Test
    void eachOtherFaultIsNamedFirst() {
        assertThat(firstAdvice(0, 0, 1.2).causeId()).isEqualTo("predictable-errors");
        assertThat(firstAdvice(PHI, 0, 0.5).causeId()).isEqualTo("narrow-intervals");
        Advice wide = firstAdvice(PHI, 0, 2);
        assertThat(wide.causeId()).isEqualTo("wide-intervals");
        assertThat(wide.text()).containsPattern("by 0\\.(4[6-9]|5[0-4]?) at horizon 1");
    }

    @Test
    void aBiasThatHasEndedGainsNothingOnLaterOrigins() {
        double[] errors = IntStream.range(0, 400)
                .mapToDouble(t -> random.nextGaussian() + (t < 200 ? 1 : 0))
                .toArray();
        assertThat(result("forecast-bias", oneStep(errors))
                        .remedies()
                        .get(0)
                        .laterGain()
                        .orElseThrow())
                .isNegative();
    }

    @Test
    void missesThatClusterAreFoundThoughTheirNumberIsRight() {
        double[] y =
                IntStream.range(0, 201).mapToDouble(t -> t % 50 < 10 ? 2 : 0.7).toArray();
        Backtest.Builder backtest = Backtest.builder(TimeSeries.of(y), "m", 0.1, 0.9);
        IntStream.range(0, 200).forEach(origin -> backtest.add(origin, 1, 0, -1, 1));
        CheckResult result = result("interval-coverage", backtest.build());
        assertThat(result.statistic().orElseThrow()).isCloseTo(0.8, within(1e-9));
        assertThat(result.pValue().orElseThrow()).isLessThan(1e-6);
        assertThat(result.remedies().get(0).causeId()).isEqualTo("volatility-clustering");
    }

    @Test
    void mediansOfSkewedValuesAreNotBiased() {
        double[] errors =
                random.doubles(2000).map(u -> -Math.log(u) - Math.log(2)).toArray();
        assertThat(Arrays.stream(errors).average().orElseThrow()).isGreaterThan(0.25);
        assertThat(result("forecast-bias", oneStep(errors)).pValue().orElseThrow())
                .isGreaterThan(0.01);
    }

    /** Open half of the time, with values that are normal about 100 and a deviation of 10. */
    private Backtest withClosedTimes(double forecast, double half) {
        double[] y = IntStream.range(0, 481)
                .mapToDouble(t -> t % 24 < 12 ? 0 : 100 + 10 * random.nextGaussian())
                .toArray();
        Backtest.Builder backtest = Backtest.builder(TimeSeries.of(y), "m", 0.1, 0.9);
        for (int t = 1; t < y.length; t++) {
            double open = y[t] == 0 ? 0 : 1;
            backtest.add(t - 1, 1, open * forecast, open * (forecast - half), open * (forecast + half));
        }
        return backtest.build();
    }

    @Test
    void closedTimesHideNeitherABiasNorNarrowIntervals() {
        assertThat(result("forecast-bias", withClosedTimes(90, 12.82)).pValue().orElseThrow())
                .isLessThan(1e-3);
        // 0.8416 deviations to each side hold 60% of the open times, and so 80% of all.
        CheckResult coverage = result("interval-coverage", withClosedTimes(100, 8.416));
        assertThat(coverage.statistic().orElseThrow()).isCloseTo(0.6, within(0.1));
        assertThat(coverage.remedies().get(0).causeId()).isEqualTo("narrow-intervals");
    }

    /** At 5%, more than 18 objections in 200 have a chance below 1%. */
    @Test
    @Tag("simulation")
    void theVerdictKeepsItsSizeWithClosedTimes() {
        assertThat(objections(200, () -> List.of(withClosedTimes(100, 12.82)))).isLessThanOrEqualTo(18);
    }

    @Test
    void tooLittleGivesNoVerdict() {
        assertThat(CHECKS.run(List.of(oneStep(5, 5.01))).verdict().pValue()).isEmpty();
        assertThat(result("forecast-bias", oneStep(0, 0, 0, 0)).finding()).contains("exactly right");
        assertThat(result("forecast-bias", oneStep(0, 0, 0, 0, 0, 3)).finding())
                .contains("Most actual values are zero");
    }

    @Test
    void seriesOfDifferentFrequenciesAreNotPooled() {
        List<Backtest> mixed = List.of(Timeline.monthly(2020, 1), Timeline.quarterly(2020, 1)).stream()
                .map(dates -> Backtest.builder(TimeSeries.of(1, 2).withTimeline(dates), "m")
                        .add(0, 1, 1)
                        .build())
                .toList();
        assertThat(CHECKS.run(mixed)
                        .check("forecast-bias")
                        .orElseThrow()
                        .result()
                        .finding())
                .contains("differ in frequency");
    }

    /** At 5%, more than 31 objections in 400 have a chance below 1%. */
    @Test
    @Tag("simulation")
    void theVerdictKeepsItsSizeWithOverlapAndHeavyTails() {
        assertThat(objections(400, () -> List.of(forecasts("m", ar(50, random::nextGaussian), PHI, 0, 1))))
                .isBetween(4L, 31L);
        DoubleSupplier student2 = () -> random.nextGaussian() / Math.sqrt(random.nextExponential());
        assertThat(objections(400, () -> {
                    double[] y = ar(50, student2);
                    Backtest.Builder points = Backtest.builder(TimeSeries.of(y), "m");
                    for (int t = 0; t < y.length; t++) {
                        points.add(t, 1, PHI * y[t]).add(t, 2, PHI * PHI * y[t]);
                    }
                    return List.of(points.build());
                }))
                .isLessThanOrEqualTo(31);
    }

    /** At 5%, more than 18 objections in 200 have a chance below 1%. */
    @Test
    @Tag("simulation")
    void thePoolAllowsForSeriesThatMoveTogetherAndStillFindsASmallBias() {
        assertThat(objections(200, () -> pool(0.5, 0))).isLessThanOrEqualTo(18);
        assertThat(objections(20, () -> pool(0, 0.6))).isGreaterThanOrEqualTo(16);
    }

    private List<Backtest> pool(double correlation, double bias) {
        double[] common = ar(7, random::nextGaussian);
        return IntStream.range(0, 30)
                .mapToObj(series -> {
                    double[] y = ar(common.length, random::nextGaussian);
                    Arrays.setAll(y, t -> Math.sqrt(correlation) * common[t] + Math.sqrt(1 - correlation) * y[t]);
                    return forecasts("m", y, PHI, bias, 1);
                })
                .toList();
    }

    @Test
    void modelsAreRankedWithThoseThatMayBeBest() {
        double[] y = ar(300, random::nextGaussian);
        Backtest sound = forecasts("sound", y, PHI, 0, 1);
        BacktestRanking ranking = BacktestRanking.of(
                List.of(forecasts("biased", y, PHI, 2, 1), sound, forecasts("twin", y, PHI, 0, 1)), CHECKS);
        assertThat(ranking.bestSet()).containsExactly("sound", "twin");
        assertThat(ranking.toTable().cell(2, "cause")).hasValue("bias");
        assertThatThrownBy(() -> BacktestRanking.of(List.of(sound, oneStep(1, 2)), CHECKS))
                .hasMessageContaining("do not forecast the same series");
    }

    @Test
    void aThirdPartyCheckHasASayOnBacktestsAlone() {
        DiagnosticCheck own = new DiagnosticCheck() {
            @Override
            public CheckInfo info() {
                return CheckInfo.builder("always-low", "own", "Always low")
                        .needs(InputLevel.BACKTEST)
                        .role(Role.DEPENDENCE)
                        .build();
            }

            @Override
            public CheckResult evaluate(CheckContext context) {
                return CheckResult.builder("")
                        .pValue(Math.pow(0.5, context.backtests().get(0).size()))
                        .build();
            }
        };
        double[] errors = random.doubles(20).toArray();
        Diagnosis diagnosis = CHECKS.withCheck(own).run(List.of(oneStep(errors)));
        assertThat(diagnosis.check("always-low").orElseThrow().status()).isEqualTo(Status.FAIL);
        assertThat(CHECKS.withCheck(own).run(Residuals.of(errors)).check("always-low"))
                .isEmpty();
    }

    @Test
    void aBacktestRefusesWhatCannotBe() {
        TimeSeries series = TimeSeries.of(1, 2, 3);
        assertThatThrownBy(() -> Backtest.builder(series, "m", 0.9, 0.1)).hasMessageContaining("must rise");
        assertThatThrownBy(() -> Backtest.builder(series, "m").add(1, 0, 1)).hasMessageContaining("horizon from 1");
        assertThatThrownBy(() -> Backtest.builder(series, "m", 0.1, 0.9).add(0, 1, 1, 2, 0))
                .hasMessageContaining("crossed");
        assertThatThrownBy(() ->
                        Backtest.builder(series, "m").add(0, 1, 1).add(0, 1, 2).build())
                .hasMessageContaining("given twice");
        assertThatThrownBy(() -> Backtest.builder(series, "m").add(2, 1, 1).build())
                .hasMessageContaining("no forecast of m has an actual value");
    }
}
