package dev.residua.core.advice;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.core.score.Policy;
import dev.residua.core.series.Residuals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures how far the one-step intervals are from their coverage, overall or in calm and wild stretches. */
final class Coverage {
    private static final double[] LEVELS = {0.95, 0.8};

    /** How much of its past a running variance keeps: little for ARCH, much for GARCH. */
    private static final double[] MEMORIES = {0.3, 0.9};

    /** The neighbours that show a slow change of variance span about this share of the series on either side. */
    private static final double NEIGHBOURHOOD = 0.1;

    private final double[] squares;

    private Coverage(CheckContext context) {
        squares = Arrays.stream(context.scaled())
                .filter(value -> !Double.isNaN(value))
                .map(value -> value * value)
                .toArray();
    }

    /** How far some intervals are from their coverage, and the part of that which is beyond chance. */
    private record Miss(double error, double beyondChance, String finding) {}

    /** Takes the overall gain of the remedy, if it is known. */
    static Worth of(CheckContext context, Cause cause, OptionalDouble overall) {
        Coverage coverage = new Coverage(context);
        Stream<Miss> misses = cause == Cause.NON_NORMAL
                ? Arrays.stream(LEVELS).mapToObj(coverage::overall)
                : coverage.signsOfVariance(context, cause).stream().flatMap(coverage::inStretches);
        Miss worst = misses.max(Comparator.comparingDouble(Miss::beyondChance).thenComparingDouble(Miss::error))
                .orElseThrow();
        // Without a score, the coverage is all that can show the fault to be small, so it gets no benefit of the doubt.
        double error = overall.isPresent() ? worst.beyondChance() : worst.error();
        return new Worth(
                overall,
                OptionalDouble.empty(),
                OptionalDouble.of(worst.error()),
                error >= Policy.NEGLIGIBLE_COVERAGE_ERROR,
                worst.finding());
    }

    /** Each gives every residual a guess at its variance that does not use that residual, which would be circular. */
    private List<double[]> signsOfVariance(CheckContext context, Cause cause) {
        List<double[]> signs = new ArrayList<>();
        if (cause != Cause.CHANGING_VARIANCE) {
            Arrays.stream(MEMORIES).forEach(memory -> signs.add(running(memory, false)));
        }
        if (cause != Cause.VOLATILITY_CLUSTERING) {
            double memory = Math.max(0, 1 - 1 / (NEIGHBOURHOOD * squares.length));
            double[] around = running(memory, false);
            double[] after = running(memory, true);
            Arrays.setAll(around, i -> around[i] + after[i]);
            signs.add(around);
            context.residuals().fittedValues().ifPresent(signs::add);
            if (context.residuals().period() > 1) {
                signs.add(restOfSeason(context.residuals()));
            }
        }
        return signs;
    }

    private double[] running(double memory, boolean backward) {
        double[] variances = new double[squares.length];
        double variance = 1;
        for (int step = 0; step < squares.length; step++) {
            int i = backward ? squares.length - 1 - step : step;
            variances[i] = variance;
            variance = memory * variance + (1 - memory) * squares[i];
        }
        return variances;
    }

    /** Alternate cycles judge each other. Leaving out just one residual would sort a season's own by their size. */
    private double[] restOfSeason(Residuals residuals) {
        int period = residuals.period();
        int[] indices = residuals.observedIndices();
        double[] sums = new double[2 * period];
        int[] counts = new int[2 * period];
        for (int i = 0; i < indices.length; i++) {
            sums[indices[i] % sums.length] += squares[i];
            counts[indices[i] % sums.length]++;
        }
        return Arrays.stream(indices)
                .map(index -> (index + period) % sums.length)
                .mapToDouble(other -> counts[other] == 0 ? 1 : sums[other] / counts[other])
                .toArray();
    }

    private Miss overall(double level) {
        double covered = covered(squares, level);
        return miss(level, Math.abs(covered - level), squares.length, percent(covered) + " of the values");
    }

    private Stream<Miss> inStretches(double[] sign) {
        double[] sorted = IntStream.range(0, squares.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sign[i]))
                .mapToDouble(i -> squares[i])
                .toArray();
        int third = Math.max(1, sorted.length / 3);
        return Arrays.stream(LEVELS).mapToObj(level -> {
            double low = covered(Arrays.copyOf(sorted, third), level);
            double high = covered(Arrays.copyOfRange(sorted, sorted.length - third, sorted.length), level);
            return miss(
                    level,
                    Math.max(Math.abs(low - level), Math.abs(high - level)),
                    third,
                    percent(Math.min(low, high)) + " of the values in turbulent stretches and "
                            + percent(Math.max(low, high)) + " in calm ones");
        });
    }

    private static Miss miss(double level, double error, int count, String covered) {
        double chance = 2 * Math.sqrt(level * (1 - level) / count);
        return new Miss(
                error, Math.max(0, error - chance), "At present the " + percent(level) + " intervals cover " + covered);
    }

    private static double covered(double[] squares, double level) {
        double limit = Math.pow(Tails.normalQuantile((1 + level) / 2), 2);
        return (double) Arrays.stream(squares).filter(square -> square <= limit).count() / squares.length;
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, 0) + "%";
    }
}
