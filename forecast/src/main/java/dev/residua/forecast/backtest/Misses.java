package dev.residua.forecast.backtest;

import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.special.Beta;

/** Tests of how often, and when, the outcomes of some forecasts fall outside an interval. */
@SuppressWarnings("NullAway") // Commons Math takes null for "never sampled", which saves seeding a generator.
final class Misses {
    /** With fewer expected misses than this, even none at all would prove little. */
    private static final double FEWEST_EXPECTED = 8;

    /** The heaviest tails that the test of the inner half allows for, as Student's degrees of freedom. */
    private static final int HEAVIEST_TAILS = 3;

    /** The chance that the errors of a block are more alike than they are taken to be. */
    private static final double DOUBT = 0.05;

    private static final double FARTHEST_STRETCH = 1.5;

    private final Panel panel;
    private final Interval interval;
    private final Blocks blocks;
    /** The number of independent forecasts that would say as much. */
    private final double effective;

    Misses(Panel panel, Interval interval, Blocks blocks) {
        this.panel = panel;
        this.interval = interval;
        this.blocks = blocks;
        // The misses of two normal errors have at most the square of their correlation.
        double likeness = blocks.haveOneRowEach() ? 0 : Math.pow(mostCorrelation(), 2);
        effective = blocks.rows().length / (blocks.overlap() * (1 + (blocks.typicalSize() - 1) * likeness));
    }

    /** An upper limit on the correlation within a block. A few calm origins must not pass for independent series. */
    private double mostCorrelation() {
        double mean = Panel.mean(blocks.rows(), this::bounded);
        double variance = Panel.mean(blocks.rows(), i -> Math.pow(bounded(i) - mean, 2));
        double between = 0;
        for (int b = 0; b < blocks.count(); b++) {
            int[] block = blocks.block(b);
            between += block.length * Math.pow(Panel.mean(block, this::bounded) - mean, 2);
        }
        double least = new ChiSquaredDistribution(null, blocks.count() - 1).inverseCumulativeProbability(DOUBT);
        double correlation = (between / least / variance - 1) / (blocks.typicalSize() - 1);
        return correlation < 1 ? Math.max(0, correlation) : 1;
    }

    private double bounded(int i) {
        return Math.max(-FARTHEST_STRETCH, Math.min(FARTHEST_STRETCH, interval.stretch(i)));
    }

    double pValueOfTooMany() {
        return pValueOfExcess(interval::misses, 1 - interval.level());
    }

    /** Where few misses are expected, it counts the outcomes beyond the inner half of the interval instead. */
    double pValueOfTooFew() {
        double rate = 1 - interval.level();
        if (effective * rate >= FEWEST_EXPECTED || interval.isOpen()) {
            return pValueOfExcess(i -> !interval.misses(i) && !interval.touches(i), interval.level());
        }
        double half = Tails.studentQuantile(1 - rate / 2, HEAVIEST_TAILS) / 2;
        return pValueOfExcess(
                i -> Math.abs(interval.stretch(i)) < 0.5 && !interval.touches(i),
                1 - Tails.twoSidedStudent(half, HEAVIEST_TAILS));
    }

    /** A binomial test with half a count's allowance. Blocks of several forecasts must also agree among themselves. */
    private double pValueOfExcess(IntPredicate event, double rate) {
        double count = effective * Panel.mean(blocks.rows(), i -> event.test(i) ? 1 : 0);
        double binomial = Beta.regularizedBeta(rate, count + 0.5, effective - count + 0.5);
        return blocks.haveOneRowEach()
                ? binomial
                : Math.max(
                        binomial,
                        blocks.mean(i -> (event.test(i) ? 1 : 0) - rate).oneSided(1));
    }

    /** Returns the rows whose last known forecast had an interval, and missed or did not. */
    int[] after(boolean miss) {
        return Arrays.stream(blocks.rows())
                .filter(i -> isInformed(i) && interval.misses(panel.lastKnown(i)) == miss)
                .toArray();
    }

    private boolean isInformed(int i) {
        return panel.lastKnown(i) >= 0 && interval.isGiven(panel.lastKnown(i));
    }

    /** Fisher's test, with half the chance of the count itself, that a miss is likelier after a known miss. */
    double pValueOfClusters() {
        Blocks informed = new Blocks(
                panel, Arrays.stream(blocks.rows()).filter(this::isInformed).toArray());
        int[] rows = informed.rows();
        int[] warned = after(true);
        int misses = (int) Arrays.stream(rows).filter(interval::misses).count();
        if (!informed.areEnough() || warned.length == 0 || misses == 0) {
            return Double.NaN;
        }
        int repeats = (int) Arrays.stream(warned).filter(interval::misses).count();
        HypergeometricDistribution chance = new HypergeometricDistribution(null, rows.length, misses, warned.length);
        double exact = Math.max(0, chance.upperCumulativeProbability(repeats) - chance.probability(repeats) / 2);
        if (informed.haveOneRowEach()) {
            return exact;
        }
        double rate = (double) misses / rows.length;
        double warnedRate = (double) warned.length / rows.length;
        Blocks.Mean together = informed.mean(i ->
                ((interval.misses(i) ? 1 : 0) - rate) * ((interval.misses(panel.lastKnown(i)) ? 1 : 0) - warnedRate));
        return Math.max(exact, together.oneSided(1));
    }
}
