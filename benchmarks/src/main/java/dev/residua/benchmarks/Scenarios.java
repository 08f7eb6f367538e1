package dev.residua.benchmarks;

import static dev.residua.benchmarks.Generators.AIRLINE;
import static dev.residua.benchmarks.Generators.AR1;
import static dev.residua.benchmarks.Generators.NOISE;
import static dev.residua.benchmarks.Generators.airline;
import static dev.residua.benchmarks.Generators.ar1;
import static dev.residua.benchmarks.Generators.chiSquared;
import static dev.residua.benchmarks.Generators.draws;
import static dev.residua.benchmarks.Generators.exp;
import static dev.residua.benchmarks.Generators.filter;
import static dev.residua.benchmarks.Generators.fractional;
import static dev.residua.benchmarks.Generators.garch;
import static dev.residua.benchmarks.Generators.gaussian;
import static dev.residua.benchmarks.Generators.planted;
import static dev.residua.benchmarks.Generators.plus;
import static dev.residua.benchmarks.Generators.scaled;
import static dev.residua.benchmarks.Generators.student;
import static dev.residua.benchmarks.Generators.withEffect;
import static dev.residua.benchmarks.Generators.withGaps;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The correct and the wrong models of the verdict's studies. */
final class Scenarios {

    private Scenarios() {}

    static List<Scenario> correct() {
        return List.of(
                Scenario.of("AR(1), n = 35", AR1, 1, r -> ar1(gaussian(r, 35))),
                Scenario.of("AR(1), n = 100", AR1, 1, r -> ar1(gaussian(r, 100))),
                Scenario.of("airline, n = 144", AIRLINE, 12, r -> airline(gaussian(r, 144))),
                Scenario.of(
                        "subset AR(1, 4), n = 100",
                        "(4 0 0) ar2=0 ar3=0",
                        1,
                        r -> filter("(4 0 0)", gaussian(r, 100), 0.5, 0, 0, -0.3)),
                Scenario.of("AR(1) with 0.98, n = 100", AR1, 1, r -> filter(AR1, gaussian(r, 100), 0.98)),
                Scenario.of(
                        "IMA(1,1) with −0.95, n = 100", "(0 1 1)", 1, r -> filter("(0 1 1)", gaussian(r, 100), -0.95)),
                Scenario.of("AR(1) with 10% gaps, n = 100", AR1, 1, r -> withGaps(ar1(gaussian(r, 100)), r)));
    }

    /** The linear model is right, so {@code caution} is a fair verdict and {@code inadequate} is not. */
    static List<Scenario> correctButNotGaussian() {
        return List.of(
                Scenario.of("AR(1) with t(5) noise, n = 100", AR1, 1, r -> ar1(student(r, 100, 5))),
                Scenario.of("AR(1) with ARCH(0.5) noise, n = 100", AR1, 1, r -> ar1(garch(r, 100, 0.5, 0))),
                Scenario.of("airline with ARCH(0.5) noise, n = 144", AIRLINE, 12, r -> airline(garch(r, 144, 0.5, 0))));
    }

    /** Six kinds of fault in AR(1) with 0.6 and n = 100. */
    static List<Scenario> sixFaults() {
        return List.of(
                Scenario.of(
                        "missed MA term of 0.4",
                        AR1,
                        1,
                        r -> filter("(1 0 1)", gaussian(r, 100), 0.6, 0.4),
                        "arma-term"),
                Scenario.of(
                        "missed seasonal AR term of 0.35",
                        AR1,
                        12,
                        r -> filter("(1 0 0)(1 0 0)", gaussian(r, 100), 0.6, 0.35),
                        "seasonal-term"),
                Scenario.of("ARCH(0.5)", AR1, 1, r -> ar1(garch(r, 100, 0.5, 0)), "volatility-clustering"),
                Scenario.of(
                        "σ doubles over the series",
                        AR1,
                        1,
                        r -> ar1(scaled(gaussian(r, 100), t -> Math.exp(t / 130.0))),
                        "changing-variance"),
                Scenario.of("t(4) noise", AR1, 1, r -> ar1(student(r, 100, 4)), "non-normal"),
                Scenario.of(
                        "one additive outlier of 4σ", AR1, 1, r -> planted(ar1(gaussian(r, 100)), r, 4, 0), "outlier"));
    }

    /** Other faults, sizes and models, which keep the weights from suiting the six alone. */
    static List<Scenario> otherFaults() {
        return List.of(
                Scenario.of(
                        "missed second AR term, n = 50",
                        AR1,
                        1,
                        r -> filter("(2 0 0)", gaussian(r, 50), 0.7, -0.4),
                        "arma-term"),
                Scenario.of(
                        "missed lag 4, n = 150",
                        AR1,
                        1,
                        r -> filter("(4 0 0)", gaussian(r, 150), 0.5, 0, 0, -0.25),
                        "arma-term"),
                Scenario.of(
                        "missed lag 9, n = 250",
                        AR1,
                        1,
                        r -> filter("(9 0 0)", gaussian(r, 250), 0.5, 0, 0, 0, 0, 0, 0, 0, 0.2),
                        "arma-term"),
                Scenario.of(
                        "airline, missed second MA term",
                        AIRLINE,
                        12,
                        r -> filter("(0 1 2)(0 1 1)", gaussian(r, 144), -0.3, -0.3, -0.6),
                        "arma-term"),
                Scenario.of(
                        "airline, missed seasonal MA term",
                        "(0 1 1)(0 1 0)",
                        12,
                        r -> filter(AIRLINE, gaussian(r, 120), -0.4, -0.35),
                        "seasonal-term"),
                Scenario.of(
                        "missed fixed seasons, n = 96",
                        AR1,
                        12,
                        r -> plus(ar1(gaussian(r, 96)), t -> t % 12 == 11 ? 1.6 : 0),
                        "seasonal-term"),
                Scenario.of(
                        "missed cycle, n = 150",
                        AR1,
                        1,
                        r -> plus(ar1(gaussian(r, 150)), t -> 0.55 * Math.sin(1.2 * t)),
                        "omitted-cycle"),
                Scenario.of(
                        "missed drift, n = 80",
                        "(0 1 0)",
                        1,
                        r -> plus(filter("(0 1 0)", gaussian(r, 80)), t -> 0.35 * t),
                        "mean"),
                Scenario.of(
                        "level shift of 4σ, n = 100", AR1, 1, r -> planted(ar1(gaussian(r, 100)), r, 4, 1), "outlier"),
                Scenario.of(
                        "airline, level shift of 4σ",
                        AIRLINE,
                        12,
                        r -> planted(airline(gaussian(r, 144)), r, 4, 1),
                        "outlier"),
                Scenario.of(
                        "airline, temporary change of 4σ",
                        AIRLINE,
                        12,
                        r -> planted(airline(gaussian(r, 144)), r, 4, 0.7),
                        "outlier"),
                Scenario.of("logs needed, n = 100", AR1, 1, r -> exp(ar1(gaussian(r, 100)), 0.25), "transform"),
                Scenario.of(
                        "GARCH(0.15, 0.8), n = 250",
                        AR1,
                        1,
                        r -> ar1(garch(r, 250, 0.15, 0.8)),
                        "volatility-clustering"),
                Scenario.of(
                        "σ jumps by 60% midway, n = 150",
                        AR1, 1, r -> ar1(scaled(gaussian(r, 150), t -> t < 75 ? 1 : 1.6)), "changing-variance"),
                Scenario.of(
                        "σ doubles in the middle third, n = 120",
                        AR1,
                        1,
                        r -> ar1(scaled(gaussian(r, 120), t -> t / 40 == 1 ? 2 : 1)),
                        "changing-variance"),
                Scenario.of(
                        "σ doubles each winter, n = 144",
                        AR1,
                        12,
                        r -> ar1(scaled(gaussian(r, 144), t -> t % 12 < 3 ? 2 : 1)),
                        "changing-variance"),
                Scenario.of(
                        "χ²(8) noise, n = 80",
                        AR1,
                        1,
                        r -> ar1(draws(80, () -> (chiSquared(r, 8) - 8) / 4)),
                        "non-normal"),
                Scenario.of("t(7) noise, n = 300", AR1, 1, r -> ar1(student(r, 300, 7)), "non-normal"));
    }

    /** Faults in kinds of input that the others lack, so that the checks for those get weights too. */
    static List<Scenario> otherInputs() {
        Timeline days = Timeline.of(Frequency.DAILY, LocalDateTime.of(2015, 1, 1, 0, 0));
        return List.of(
                Scenario.of(
                                "residuals alone, MA(1), n = 100",
                                NOISE,
                                1,
                                r -> filter("(0 0 1)", gaussian(r, 100), 0.33),
                                "arma-term")
                        .asResiduals(),
                Scenario.of(
                                "residuals alone, lag 3, n = 150",
                                NOISE,
                                1,
                                r -> filter("(3 0 0)", gaussian(r, 150), 0, 0, 0.28),
                                "arma-term")
                        .asResiduals(),
                Scenario.of(
                        "long memory of 0.35, n = 400", AR1, 1, r -> fractional(gaussian(r, 400), 0.35), "long-memory"),
                Scenario.of(
                                "a regressor's first lag, n = 100",
                                AR1 + " x",
                                1,
                                r -> ar1(gaussian(r, 100)),
                                "regressor-timing")
                        .then((series, r) -> withRegressor(series, r, 0.35)),
                Scenario.of(
                                "a regressor, missed MA term, n = 100",
                                AR1 + " x",
                                1,
                                r -> filter("(1 0 1)", gaussian(r, 100), 0.6, 0.4),
                                "arma-term")
                        .then((series, r) -> withRegressor(series, r, 0)),
                Scenario.of(
                                "a regressor, one outlier, n = 100",
                                AR1 + " x",
                                1,
                                r -> planted(ar1(gaussian(r, 100)), r, 4, 0),
                                "outlier")
                        .then((series, r) -> withRegressor(series, r, 0)),
                Scenario.of(
                                "days, missed yearly cycle, n = 730",
                                AR1,
                                7,
                                r -> plus(ar1(gaussian(r, 730)), t -> 0.65 * Math.sin(2 * Math.PI * t / 365.25)),
                                "omitted-cycle")
                        .dated(days),
                Scenario.of("days, missed holidays, n = 730", AR1, 7, r -> ar1(gaussian(r, 730)), "omitted-holidays")
                        .dated(days)
                        .then((series, r) -> withEffect(series, "holidays[US]", -1.8)));
    }

    /** The tuning faults that have no seasons, in monthly series. Without them a check of seasons would cost nothing. */
    static List<Scenario> monthly() {
        return Stream.concat(sixFaults().stream(), StructureScenarios.tuning().stream())
                .filter(scenario -> scenario.draw(0, 0).period() == 1)
                .map(Scenario::monthly)
                .toList();
    }

    /** The six kinds again, in other forms. They play no part in choosing the weights. */
    static List<Scenario> sixHeldOut() {
        String ima = "(0 1 1)";
        String ar2 = "(2 0 0)";
        return List.of(
                Scenario.of(
                        "IMA(1,1), missed AR term, n = 160",
                        ima,
                        1,
                        r -> filter("(1 1 1)", gaussian(r, 160), 0.55, 0.45),
                        "arma-term"),
                Scenario.of(
                        "IMA(1,1), missed quarterly MA term, n = 80",
                        ima,
                        4,
                        r -> filter("(0 1 4)", gaussian(r, 80), -0.3, 0, 0, 0.42),
                        "seasonal-term"),
                Scenario.of(
                        "AR(2), ARCH(0.3), n = 200",
                        ar2,
                        1,
                        r -> filter(ar2, garch(r, 200, 0.3, 0), 0.9, -0.4),
                        "volatility-clustering"),
                Scenario.of(
                        "IMA(1,1), σ halves, n = 130",
                        ima,
                        1,
                        r -> filter(ima, scaled(gaussian(r, 130), t -> Math.exp(-t / 188.0)), -0.5),
                        "changing-variance"),
                Scenario.of(
                        "airline, t(5) noise, n = 180", AIRLINE, 12, r -> airline(student(r, 180, 5)), "non-normal"),
                Scenario.of(
                        "IMA(1,1), one outlier of 4σ, n = 70",
                        ima,
                        1,
                        r -> planted(filter(ima, gaussian(r, 70), -0.5), r, 4, 0),
                        "outlier"));
    }

    private static TimeSeries withRegressor(TimeSeries series, RandomGenerator random, double delayed) {
        double[] x = ar1(gaussian(random, series.length()));
        return series.withValues(plus(series.values(), t -> x[t] + delayed * x[Math.max(0, t - 1)]))
                .withCovariate("x", x);
    }
}
