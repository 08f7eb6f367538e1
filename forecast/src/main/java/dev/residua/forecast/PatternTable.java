package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * How the continuation of an exact pattern is given. Its errors are taken as normal and independent, with the variance
 * that the blips have over the whole series.
 */
record PatternTable(int paths, long seed, boolean means, boolean allowsNegative) {
    static final PatternTable PLAIN = new PatternTable(0, 0, false, false);

    private static final int MOST_SIMULATED_VALUES = 10_000_000;

    /** {@code future} holds the rule's value at each step, on the scale of the pattern as {@code deviation} is. */
    Summary.Builder summary(TimeSeries series, Transform scale, double[] future, double deviation, double[] coverages) {
        if (paths > MOST_SIMULATED_VALUES / future.length) {
            throw new ResiduaException("the number of paths must be from 1 to " + MOST_SIMULATED_VALUES / future.length
                    + " at this horizon, not " + paths);
        }
        boolean hasFloor = !allowsNegative && Arrays.stream(series.values()).noneMatch(value -> value < 0);
        Outcomes outcomes = (step, score) -> Math.max(
                hasFloor ? Math.min(0, scale.invert(future[step - 1])) : Double.NEGATIVE_INFINITY,
                scale.invert(future[step - 1] + deviation * score));
        SplittableRandom random = new SplittableRandom(seed);
        double[][] drawn = new double[paths][future.length];
        for (double[] path : drawn) {
            Arrays.setAll(path, i -> outcomes.at(i + 1, random.nextGaussian()));
        }
        boolean isSkewed = deviation > 0 && !scale.equals(Transform.none());
        ForecastSheet sheet = new ForecastSheet(
                series.slice(0, Origins.observedLength(series)),
                future.length,
                ForecastSheet.valid(coverages),
                step -> means && isSkewed ? outcomes.mean(step) : outcomes.at(step, 0),
                (step, coverage) -> outcomes.at(step, Tails.normalQuantile((1 + coverage) / 2)));
        return sheet.summary(series, "", drawn);
    }

    @FunctionalInterface
    private interface Outcomes {
        /** The value at a step, counted from 1, if its error is so many standard deviations. */
        double at(int step, double score);

        /** By Gauss-Hermite quadrature on three points, which is ample for the small variance of rare blips. */
        default double mean(int step) {
            return (at(step, -Math.sqrt(3)) + 4 * at(step, 0) + at(step, Math.sqrt(3))) / 6;
        }
    }
}
