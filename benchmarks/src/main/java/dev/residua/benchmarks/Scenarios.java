package dev.residua.benchmarks;

import dev.residua.core.check.Cause;
import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The correct and the wrong models of the verdict's studies. */
final class Scenarios {
    private static final String AR1 = "(1 0 0)";
    private static final String AIRLINE = "(0 1 1)(0 1 1)";
    private static final int BURN_IN = 200;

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
                        Cause.ARMA_TERM),
                Scenario.of(
                        "missed seasonal AR term of 0.35",
                        AR1,
                        12,
                        r -> filter("(1 0 0)(1 0 0)", gaussian(r, 100), 0.6, 0.35),
                        Cause.SEASONAL_TERM),
                Scenario.of("ARCH(0.5)", AR1, 1, r -> ar1(garch(r, 100, 0.5, 0)), Cause.VOLATILITY_CLUSTERING),
                Scenario.of(
                        "σ doubles over the series",
                        AR1,
                        1,
                        r -> ar1(scaled(gaussian(r, 100), t -> Math.exp(t / 130.0))),
                        Cause.CHANGING_VARIANCE),
                Scenario.of("t(4) noise", AR1, 1, r -> ar1(student(r, 100, 4)), Cause.NON_NORMAL),
                Scenario.of(
                        "one additive outlier of 4σ",
                        AR1,
                        1,
                        r -> planted(ar1(gaussian(r, 100)), r, 4, 0),
                        Cause.OUTLIER));
    }

    /** Other faults, sizes and models, which keep the weights from suiting the six alone. */
    static List<Scenario> otherFaults() {
        return List.of(
                Scenario.of(
                        "missed second AR term, n = 50",
                        AR1,
                        1,
                        r -> filter("(2 0 0)", gaussian(r, 50), 0.7, -0.4),
                        Cause.ARMA_TERM),
                Scenario.of(
                        "missed lag 4, n = 150",
                        AR1,
                        1,
                        r -> filter("(4 0 0)", gaussian(r, 150), 0.5, 0, 0, -0.25),
                        Cause.ARMA_TERM),
                Scenario.of(
                        "missed lag 9, n = 250",
                        AR1,
                        1,
                        r -> filter("(9 0 0)", gaussian(r, 250), 0.5, 0, 0, 0, 0, 0, 0, 0, 0.2),
                        Cause.ARMA_TERM),
                Scenario.of(
                        "airline, missed second MA term",
                        AIRLINE,
                        12,
                        r -> filter("(0 1 2)(0 1 1)", gaussian(r, 144), -0.3, -0.3, -0.6),
                        Cause.ARMA_TERM),
                Scenario.of(
                        "airline, missed seasonal MA term",
                        "(0 1 1)(0 1 0)",
                        12,
                        r -> filter(AIRLINE, gaussian(r, 120), -0.4, -0.35),
                        Cause.SEASONAL_TERM),
                Scenario.of(
                        "missed fixed seasons, n = 96",
                        AR1,
                        12,
                        r -> plus(ar1(gaussian(r, 96)), t -> t % 12 == 11 ? 1.6 : 0),
                        Cause.SEASONAL_TERM),
                Scenario.of(
                        "missed cycle, n = 150",
                        AR1,
                        1,
                        r -> plus(ar1(gaussian(r, 150)), t -> 0.55 * Math.sin(1.2 * t)),
                        Cause.ARMA_TERM),
                Scenario.of(
                        "missed drift, n = 80",
                        "(0 1 0)",
                        1,
                        r -> plus(filter("(0 1 0)", gaussian(r, 80)), t -> 0.35 * t),
                        Cause.MEAN),
                Scenario.of(
                        "level shift of 4σ, n = 100",
                        AR1,
                        1,
                        r -> planted(ar1(gaussian(r, 100)), r, 4, 1),
                        Cause.OUTLIER),
                Scenario.of(
                        "airline, level shift of 4σ",
                        AIRLINE,
                        12,
                        r -> planted(airline(gaussian(r, 144)), r, 4, 1),
                        Cause.OUTLIER),
                Scenario.of(
                        "airline, temporary change of 4σ",
                        AIRLINE,
                        12,
                        r -> planted(airline(gaussian(r, 144)), r, 4, 0.7),
                        Cause.OUTLIER),
                Scenario.of("logs needed, n = 100", AR1, 1, r -> exp(ar1(gaussian(r, 100)), 0.25), Cause.TRANSFORM),
                Scenario.of(
                        "GARCH(0.15, 0.8), n = 250",
                        AR1,
                        1,
                        r -> ar1(garch(r, 250, 0.15, 0.8)),
                        Cause.VOLATILITY_CLUSTERING),
                Scenario.of(
                        "σ jumps by 60% midway, n = 150",
                        AR1, 1, r -> ar1(scaled(gaussian(r, 150), t -> t < 75 ? 1 : 1.6)), Cause.CHANGING_VARIANCE),
                Scenario.of(
                        "σ doubles in the middle third, n = 120",
                        AR1,
                        1,
                        r -> ar1(scaled(gaussian(r, 120), t -> t / 40 == 1 ? 2 : 1)),
                        Cause.CHANGING_VARIANCE),
                Scenario.of(
                        "σ doubles each winter, n = 144",
                        AR1,
                        12,
                        r -> ar1(scaled(gaussian(r, 144), t -> t % 12 < 3 ? 2 : 1)),
                        Cause.CHANGING_VARIANCE),
                Scenario.of(
                        "χ²(8) noise, n = 80",
                        AR1,
                        1,
                        r -> ar1(draws(80, () -> (chiSquared(r, 8) - 8) / 4)),
                        Cause.NON_NORMAL),
                Scenario.of("t(7) noise, n = 300", AR1, 1, r -> ar1(student(r, 300, 7)), Cause.NON_NORMAL));
    }

    private static double[] ar1(double[] shocks) {
        return filter(AR1, shocks, 0.6);
    }

    private static double[] airline(double[] shocks) {
        return filter(AIRLINE, shocks, -0.4, -0.6);
    }

    /** Passes shocks through a monthly model and drops the burn-in. */
    private static double[] filter(String model, double[] shocks, double... coefficients) {
        ArimaProcess process = ArimaProcess.of(ModelSpec.parse(model), 12).withCoefficients(coefficients);
        double[] ar = Polynomials.multiply(process.differencingPolynomial(), process.arPolynomial());
        double[] values = Polynomials.applyInverse(ar, Polynomials.apply(process.maPolynomial(), shocks));
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    private static double[] draws(int n, DoubleSupplier shock) {
        return DoubleStream.generate(shock).limit((long) BURN_IN + n).toArray();
    }

    private static double[] gaussian(RandomGenerator random, int n) {
        return draws(n, random::nextGaussian);
    }

    private static double chiSquared(RandomGenerator random, int df) {
        return DoubleStream.generate(random::nextGaussian)
                .limit(df)
                .map(z -> z * z)
                .sum();
    }

    private static double[] student(RandomGenerator random, int n, int df) {
        return draws(n, () -> random.nextGaussian() / Math.sqrt(chiSquared(random, df) / df));
    }

    private static double[] garch(RandomGenerator random, int n, double reaction, double persistence) {
        double[] shocks = gaussian(random, n);
        double variance = 1;
        for (int t = 1; t < shocks.length; t++) {
            variance = 1 - reaction - persistence + reaction * shocks[t - 1] * shocks[t - 1] + persistence * variance;
            shocks[t] *= Math.sqrt(variance);
        }
        return shocks;
    }

    private static double[] scaled(double[] shocks, IntToDoubleFunction sigma) {
        Arrays.setAll(shocks, t -> shocks[t] * sigma.applyAsDouble(Math.max(0, t - BURN_IN)));
        return shocks;
    }

    private static double[] plus(double[] values, IntToDoubleFunction effect) {
        Arrays.setAll(values, t -> values[t] + effect.applyAsDouble(t));
        return values;
    }

    private static double[] exp(double[] values, double sigma) {
        return Arrays.stream(values).map(value -> Math.exp(sigma * value)).toArray();
    }

    private static double[] planted(double[] values, RandomGenerator random, double size, double decay) {
        int at = random.nextInt(values.length / 10, values.length - values.length / 10);
        return plus(values, t -> t < at ? 0 : size * Math.pow(decay, t - at));
    }

    private static double[] withGaps(double[] values, RandomGenerator random) {
        return plus(values, t -> random.nextDouble() < 0.1 ? Double.NaN : 0);
    }
}
