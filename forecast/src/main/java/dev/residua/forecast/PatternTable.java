package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Transform;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * How the continuation of an exact pattern is given. Its errors are taken as normal and independent, with the variance
 * that the blips have over the whole series.
 *
 * @param deviation that of the errors, on the scale of the pattern
 */
record PatternTable(
        TimeSeries series,
        Transform scale,
        double deviation,
        List<Double> coverages,
        boolean means,
        boolean allowsNegative) {
    private static final int MOST_SIMULATED_VALUES = 10_000_000;

    /** {@code future} holds the rule's value at each step, on the scale of the pattern. */
    ForecastSheet sheet(double[] future, boolean backward) {
        boolean hasFloor = !allowsNegative && Arrays.stream(series.values()).noneMatch(value -> value < 0);
        Outcomes outcomes = (step, score) -> Math.max(
                hasFloor ? Math.min(0, scale.invert(future[step - 1])) : Double.NEGATIVE_INFINITY,
                scale.invert(future[step - 1] + deviation * score));
        boolean isSkewed = deviation > 0 && !scale.equals(Transform.none());
        return new ForecastSheet(
                series.slice(0, Origins.observedLength(series)),
                backward,
                future.length,
                coverages,
                step -> means && isSkewed ? outcomes.mean(step) : outcomes.at(step, 0),
                (step, coverage) -> outcomes.at(step, Tails.normalQuantile((1 + coverage) / 2)),
                (count, seed) -> draw(outcomes, future.length, count, seed));
    }

    private static double[][] draw(Outcomes outcomes, int horizon, int count, long seed) {
        if (count > MOST_SIMULATED_VALUES / horizon) {
            throw new ResiduaException("the number of paths must be from 1 to " + MOST_SIMULATED_VALUES / horizon
                    + " at this horizon, not " + count);
        }
        SplittableRandom random = new SplittableRandom(seed);
        double[][] drawn = new double[count][horizon];
        for (double[] path : drawn) {
            Arrays.setAll(path, i -> outcomes.at(i + 1, random.nextGaussian()));
        }
        return drawn;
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
