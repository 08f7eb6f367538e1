package dev.residua.core.shocks;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** A source of independent shocks with mean 0 and variance 1. */
@FunctionalInterface
public interface Draws {
    Draws NORMAL = RandomGenerator::nextGaussian;

    double next(RandomGenerator random);

    /** Draws Student's t by Bailey's (1994) polar method. */
    static Draws student(double df) {
        double scale = Math.sqrt((df - 2) / df);
        return random -> scale
                * Math.cos(2 * Math.PI * random.nextDouble())
                * Math.sqrt(df * (Math.pow(1 - random.nextDouble(), -2 / df) - 1));
    }

    /**
     * Draws from a sample, centred and scaled. The i-th smallest of n values is taken as the i/(n + 1) quantile, the
     * chance that a new value falls below it, with straight lines between.
     */
    static Draws like(double[] sample) {
        double mean = Arrays.stream(sample).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(sample)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
        double[] sorted = Arrays.stream(sample)
                .map(value -> (value - mean) / deviation)
                .sorted()
                .toArray();
        return random -> {
            double place = Math.max(0, Math.min(sorted.length - 1, random.nextDouble() * (sorted.length + 1) - 1));
            int below = Math.min((int) place, sorted.length - 2);
            return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
        };
    }
}
