package dev.residua.benchmarks;

import dev.residua.core.math.Polynomials;
import dev.residua.core.model.ArimaProcess;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;

/** The shocks, filters and effects from which scenarios are made. */
final class Generators {
    static final String NOISE = "(0 0 0)";
    static final String AR1 = "(1 0 0)";
    static final String AIRLINE = "(0 1 1)(0 1 1)";
    private static final int BURN_IN = 200;

    private Generators() {}

    static double[] ar1(double[] shocks) {
        return filter(AR1, shocks, 0.6);
    }

    static double[] airline(double[] shocks) {
        return filter(AIRLINE, shocks, -0.4, -0.6);
    }

    /** Passes shocks through a monthly model and drops the burn-in. */
    static double[] filter(String model, double[] shocks, double... coefficients) {
        ArimaProcess process = ArimaProcess.of(ModelSpec.parse(model), 12).withCoefficients(coefficients);
        double[] ar = Polynomials.multiply(process.differencingPolynomial(), process.arPolynomial());
        double[] values = Polynomials.applyInverse(ar, Polynomials.apply(process.maPolynomial(), shocks));
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    static double[] draws(int n, DoubleSupplier shock) {
        return DoubleStream.generate(shock).limit((long) BURN_IN + n).toArray();
    }

    static double[] gaussian(RandomGenerator random, int n) {
        return draws(n, random::nextGaussian);
    }

    static double chiSquared(RandomGenerator random, int df) {
        return DoubleStream.generate(random::nextGaussian)
                .limit(df)
                .map(z -> z * z)
                .sum();
    }

    static double[] student(RandomGenerator random, int n, int df) {
        return draws(n, () -> random.nextGaussian() / Math.sqrt(chiSquared(random, df) / df));
    }

    static double[] garch(RandomGenerator random, int n, double reaction, double persistence) {
        double[] shocks = gaussian(random, n);
        double variance = 1;
        for (int t = 1; t < shocks.length; t++) {
            variance = 1 - reaction - persistence + reaction * shocks[t - 1] * shocks[t - 1] + persistence * variance;
            shocks[t] *= Math.sqrt(variance);
        }
        return shocks;
    }

    static double[] scaled(double[] shocks, IntToDoubleFunction sigma) {
        Arrays.setAll(shocks, t -> shocks[t] * sigma.applyAsDouble(Math.max(0, t - BURN_IN)));
        return shocks;
    }

    static double[] plus(double[] values, IntToDoubleFunction effect) {
        Arrays.setAll(values, t -> values[t] + effect.applyAsDouble(t));
        return values;
    }

    static double[] exp(double[] values, double sigma) {
        return Arrays.stream(values).map(value -> Math.exp(sigma * value)).toArray();
    }

    static double[] planted(double[] values, RandomGenerator random, double size, double decay) {
        int at = random.nextInt(values.length / 10, values.length - values.length / 10);
        return plus(values, t -> t < at ? 0 : size * Math.pow(decay, t - at));
    }

    static double[] withGaps(double[] values, RandomGenerator random) {
        return plus(values, t -> random.nextDouble() < 0.1 ? Double.NaN : 0);
    }

    /** Returns noise with the fractional difference d undone, without the burn-in. */
    static double[] fractional(double[] shocks, double d) {
        double[] weights = new double[shocks.length];
        weights[0] = 1;
        for (int lag = 1; lag < weights.length; lag++) {
            weights[lag] = weights[lag - 1] * (lag - 1 + d) / lag;
        }
        return Arrays.copyOfRange(Polynomials.apply(weights, shocks), BURN_IN, shocks.length);
    }

    /** Runs a recursion on the shocks and drops the burn-in, during which the time is negative. */
    static double[] recursive(double[] shocks, Step step) {
        double[] values = new double[shocks.length];
        for (int i = 2; i < values.length; i++) {
            values[i] = shocks[i] + step.predict(i - BURN_IN, values[i - 1], values[i - 2], shocks[i - 1]);
        }
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    static double[] summed(double[] changes) {
        return Polynomials.applyInverse(new double[] {1, -1}, changes);
    }

    /** Adds a regressor's columns, with the given coefficients in turn. */
    static TimeSeries withEffect(TimeSeries series, String regressor, double... coefficients) {
        double[][] columns = Regressor.parse(regressor)
                .columns(series, series.length(), ArimaProcess.of(ModelSpec.parse(NOISE), series.period()));
        double[] values = series.values();
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            double coefficient = coefficients[j % coefficients.length];
            plus(values, t -> coefficient * column[t]);
        }
        return series.withValues(values);
    }

    /** One step of a recursion. */
    @FunctionalInterface
    interface Step {
        double predict(int t, double last, double beforeLast, double lastShock);
    }
}
