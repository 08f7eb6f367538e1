package dev.residua.benchmarks;

import static dev.residua.benchmarks.Generators.AIRLINE;
import static dev.residua.benchmarks.Generators.AR1;
import static dev.residua.benchmarks.Generators.NOISE;
import static dev.residua.benchmarks.Generators.airline;
import static dev.residua.benchmarks.Generators.ar1;
import static dev.residua.benchmarks.Generators.filter;
import static dev.residua.benchmarks.Generators.gaussian;
import static dev.residua.benchmarks.Generators.plus;
import static dev.residua.benchmarks.Generators.recursive;
import static dev.residua.benchmarks.Generators.summed;
import static dev.residua.benchmarks.Generators.withEffect;

import dev.residua.core.math.LeastSquares;
import dev.residua.core.series.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/**
 * Seven kinds of structural fault, in one set for choosing the weights and another for judging them. Each is sized so
 * that its own check, used alone at 5%, catches about 90%.
 */
final class StructureScenarios {
    private static final String AR2 = "(2 0 0)";
    private static final String IMA = "(0 1 1)";
    private static final String WITH_SEASONS = "(1 0 0) seasonal";
    private static final Timeline MONTHS = Timeline.monthly(1990, 1);
    private static final Timeline LATER_MONTHS = Timeline.monthly(2004, 7);
    private static final Timeline QUARTERS = Timeline.quarterly(1985, 2);

    private StructureScenarios() {}

    static List<Scenario> tuning() {
        return List.of(
                changing(
                        "AR(1) changes midway, n = 120",
                        AR1,
                        r -> recursive(gaussian(r, 120), (t, y, y2, e) -> (0.4 + (t < 60 ? -1 : 1) * 0.34) * y)),
                changing(
                        "IMA(1,1) changes at 40%, n = 160",
                        IMA,
                        r -> summed(recursive(
                                gaussian(r, 160), (t, y, y2, e) -> (-0.3 + (t < 64 ? -1 : 1) * 0.36) * e))),
                threshold(
                        "threshold AR(1), n = 200",
                        AR1,
                        r -> recursive(gaussian(r, 200), (t, y, y2, e) -> (0.3 + Math.signum(y) * 0.41) * y)),
                threshold(
                        "threshold AR(1) at 0.5, n = 300",
                        AR1,
                        r -> recursive(gaussian(r, 300), (t, y, y2, e) -> 0.2 * y + 0.33 * Math.abs(y - 0.5))),
                periodic(
                        "AR(1) waves over the year, n = 144",
                        AR1,
                        MONTHS,
                        r -> recursive(
                                gaussian(r, 144), (t, y, y2, e) -> (0.4 + 0.46 * Math.cos(Math.PI * t / 6)) * y)),
                periodic(
                        "AR(1) alternates by quarter, n = 100",
                        AR1,
                        QUARTERS,
                        r -> recursive(gaussian(r, 100), (t, y, y2, e) -> (0.4 + (t % 2 == 0 ? 1 : -1) * 0.38) * y)),
                tradingDays(
                        "airline, weekdays, n = 144", AIRLINE, MONTHS, r -> airline(gaussian(r, 144)), "td1", 0.072),
                tradingDays(
                        "AR(1), Fridays and Saturdays, n = 120",
                        AR1,
                        MONTHS,
                        r -> ar1(gaussian(r, 120)),
                        "td",
                        -0.17,
                        -0.17,
                        0,
                        0,
                        0.17,
                        0.34),
                bending(
                        "random walk, drift changes midway, n = 100",
                        "(0 1 0) drift",
                        r -> summed(plus(filter(NOISE, gaussian(r, 100)), t -> t < 50 ? 0.2 : 0.2 + 0.79))),
                bending(
                        "ARI(1,1), drift changes at 60%, n = 150",
                        "(1 1 0) drift",
                        r -> summed(plus(filter(AR1, gaussian(r, 150), 0.3), t -> t < 90 ? 0.5 : 0.5 - 0.96))),
                trending(
                        "AR(1), missed trend, n = 100",
                        AR1,
                        r -> plus(filter(AR1, gaussian(r, 100), 0.5), t -> 2.55 * t / 100)),
                trending(
                        "MA(1), missed trend, n = 60",
                        "(0 0 1)",
                        r -> plus(filter("(0 0 1)", gaussian(r, 60), 0.4), t -> 2.15 * t / 60)),
                newSeasons(
                        "fixed seasons change midway, n = 144",
                        WITH_SEASONS,
                        MONTHS,
                        r -> shifted(ar1(gaussian(r, 144)), r, 12, 72, 0.81)),
                newSeasons(
                        "airline, seasons change midway, n = 144",
                        AIRLINE,
                        MONTHS,
                        r -> shifted(airline(gaussian(r, 144)), r, 12, 72, 1.45)));
    }

    static List<Scenario> heldOut() {
        return List.of(
                changing(
                        "AR(1) falls at 35%, n = 200",
                        AR1, r -> recursive(gaussian(r, 200), (t, y, y2, e) -> (0.5 + (t < 70 ? 1 : -1) * 0.24) * y)),
                changing(
                        "AR(2), first term rises at 60%, n = 140",
                        AR2,
                        r -> recursive(
                                gaussian(r, 140), (t, y, y2, e) -> (0.5 + (t < 84 ? -1 : 1) * 0.34) * y - 0.3 * y2)),
                threshold(
                        "threshold AR(1), lows linger, n = 160",
                        AR1,
                        r -> recursive(gaussian(r, 160), (t, y, y2, e) -> (0.1 - Math.signum(y) * 0.5) * y)),
                threshold(
                        "AR(2), smooth threshold, n = 220",
                        AR2,
                        r -> recursive(
                                gaussian(r, 220), (t, y, y2, e) -> (0.4 + 0.35 * Math.tanh(2 * y)) * y - 0.2 * y2)),
                periodic(
                        "AR(1) is higher for five months, n = 192",
                        AR1,
                        LATER_MONTHS,
                        r -> recursive(
                                gaussian(r, 192),
                                (t, y, y2, e) -> (0.35 + (Math.floorMod(t, 12) < 5 ? 1 : -1) * 0.3) * y)),
                periodic(
                        "IMA(1,1) differs in one quarter, n = 140",
                        IMA,
                        QUARTERS,
                        r -> summed(recursive(
                                gaussian(r, 140),
                                (t, y, y2, e) -> (Math.floorMod(t, 4) == 2 ? 0.85 - 0.4 : -0.4) * e))),
                tradingDays(
                        "airline, six trading days, n = 108",
                        AIRLINE,
                        LATER_MONTHS,
                        r -> filter(AIRLINE, gaussian(r, 108), -0.25, -0.5),
                        "td",
                        0,
                        0.067,
                        0.067,
                        0.134,
                        0.067,
                        -0.134),
                tradingDays(
                        "ARI(1,1), weekdays, n = 180",
                        "(1 1 0)",
                        LATER_MONTHS,
                        r -> filter("(1 1 0)", gaussian(r, 180), 0.3),
                        "td1",
                        -0.046),
                bending(
                        "random walk, drift falls at 30%, n = 160",
                        "(0 1 0) drift",
                        r -> summed(plus(filter(NOISE, gaussian(r, 160)), t -> t < 48 ? 0.6 : 0.6 - 0.66))),
                bending(
                        "IMA(1,1), drift rises at 65%, n = 90",
                        IMA + " drift",
                        r -> plus(filter(IMA, gaussian(r, 90), -0.3), t -> 0.3 * t + 0.66 * Math.max(0, t - 58))),
                trending(
                        "AR(1) with 0.7, missed trend, n = 180",
                        AR1,
                        r -> plus(filter(AR1, gaussian(r, 180), 0.7), t -> -3.1 * t / 180)),
                trending(
                        "AR(2), missed trend, n = 80",
                        AR2,
                        r -> plus(filter(AR2, gaussian(r, 80), 0.7, -0.3), t -> 2.4 * t / 80)),
                newSeasons(
                        "fixed quarters change at 65%, n = 100",
                        WITH_SEASONS, QUARTERS, r -> shifted(filter(AR1, gaussian(r, 100), 0.4), r, 4, 65, 0.82)),
                newSeasons(
                        "airline, seasons change at 40%, n = 192",
                        AIRLINE,
                        LATER_MONTHS,
                        r -> shifted(filter(AIRLINE, gaussian(r, 192), -0.3, -0.75), r, 12, 77, 1.3)));
    }

    private static Scenario changing(String name, String model, Function<RandomGenerator, double[]> values) {
        return Scenario.of(name, model, 1, values).aimedAt("coefficient-stability", "changing-coefficients");
    }

    private static Scenario threshold(String name, String model, Function<RandomGenerator, double[]> values) {
        return Scenario.of(name, model, 1, values).aimedAt("threshold", "nonlinearity");
    }

    private static Scenario periodic(
            String name, String model, Timeline dates, Function<RandomGenerator, double[]> values) {
        return Scenario.of(name, model, 1, values).dated(dates).aimedAt("periodic-correlation", "periodic-correlation");
    }

    private static Scenario tradingDays(
            String name,
            String model,
            Timeline dates,
            Function<RandomGenerator, double[]> values,
            String regressor,
            double... coefficients) {
        return Scenario.of(name, model, 1, values)
                .dated(dates)
                .then((series, random) -> withEffect(series, regressor, coefficients))
                .aimedAt("omitted-calendar", "calendar");
    }

    private static Scenario bending(String name, String model, Function<RandomGenerator, double[]> values) {
        return Scenario.of(name, model, 1, values).aimedAt("trend-break", "trend-break");
    }

    private static Scenario trending(String name, String model, Function<RandomGenerator, double[]> values) {
        return Scenario.of(name, model, 1, values).aimedAt("omitted-trend", "omitted-trend");
    }

    private static Scenario newSeasons(
            String name, String model, Timeline dates, Function<RandomGenerator, double[]> values) {
        return Scenario.of(name, model, 1, values).dated(dates).aimedAt("seasonal-stability", "seasonal-break");
    }

    /** Adds, from an index on, a random seasonal pattern with mean zero and this root mean square. */
    private static double[] shifted(double[] values, RandomGenerator random, int period, int from, double size) {
        double[] pattern =
                DoubleStream.generate(random::nextGaussian).limit(period).toArray();
        double mean = Arrays.stream(pattern).average().orElseThrow();
        plus(pattern, season -> -mean);
        double scale = size * Math.sqrt(period / LeastSquares.dot(pattern, pattern));
        return plus(values, t -> t < from ? 0 : scale * pattern[t % period]);
    }
}
