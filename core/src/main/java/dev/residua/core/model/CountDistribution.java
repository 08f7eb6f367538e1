package dev.residua.core.model;

import dev.residua.core.math.Tails;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/**
 * The distribution of one count: negative binomial with a mean and a variance, or Poisson where the two are equal. Immutable.
 *
 * @since 1.2.0
 */
public final class CountDistribution {
    /** A smaller excess of the variance over the mean, as a share of it, cannot be told from Poisson's. */
    private static final double LEAST_EXCESS = 1e-6;
    /** Up to here, adding the probabilities from 0 upward is quicker than any special function. */
    private static final int SMALL = 40;

    private final double mean;
    private final double variance;
    /** The chance of a failure, and its product with the number of successes. In Poisson's limit they are 0 and the mean. */
    private final double failure;

    private final double rate;

    CountDistribution(double mean, double variance) {
        this.mean = mean;
        this.variance = variance > mean * (1 + LEAST_EXCESS) ? variance : mean;
        failure = 1 - mean / this.variance;
        rate = mean * (1 - failure);
    }

    /** Returns the mean, which is above 0. */
    public double mean() {
        return mean;
    }

    /** Returns the variance, which is at least the mean. */
    public double variance() {
        return variance;
    }

    /** Returns the log of the probability of a whole number of 0 or more. */
    public double logProbability(double count) {
        double ofZero = failure == 0 ? -mean : rate / failure * Math.log1p(-failure);
        if (count <= SMALL && mean <= SMALL) {
            double product = 1;
            for (int below = 0; below < count; below++) {
                product *= rise(below);
            }
            return count == 0 ? ofZero : ofZero + Math.log(product);
        }
        double ways = failure == 0
                ? count * Math.log(mean)
                : Gamma.logGamma(count + rate / failure) - Gamma.logGamma(rate / failure) + count * Math.log(failure);
        return ofZero + ways - Gamma.logGamma(count + 1);
    }

    /** Returns the probability of a whole number or less. */
    public double atMost(double count) {
        if (count <= SMALL && mean <= SMALL) {
            double sum = 0;
            double term = Math.exp(logProbability(0));
            for (int value = 0; value <= count; value++) {
                sum += term;
                term *= rise(value);
            }
            return Math.min(1, sum);
        }
        if (count < 0) {
            return 0;
        }
        return failure == 0
                ? Gamma.regularizedGammaQ(count + 1, mean)
                : Beta.regularizedBeta(1 - failure, rate / failure, count + 1);
    }

    /** Returns the probability of a whole number or more, which is accurate however small. */
    public double atLeast(double count) {
        if (count <= 0) {
            return 1;
        }
        return failure == 0
                ? Gamma.regularizedGammaP(count, mean)
                : Beta.regularizedBeta(failure, count, rate / failure);
    }

    /** Returns the least whole number that is not exceeded with a probability, from 0 to below 1. */
    public double quantile(double probability) {
        double count = mean <= SMALL ? 0 : roughQuantile(probability);
        double term = Math.exp(logProbability(count));
        double sum = count == 0 ? term : atMost(count);
        while (count > 0 && term > 0 && sum - term >= probability) {
            sum -= term;
            count--;
            term /= rise(count);
        }
        // Far out, a term no longer changes the sum.
        while (sum < probability && (count < mean || sum + term > sum)) {
            term *= rise(count);
            sum += term;
            count++;
        }
        return count;
    }

    /** That of the gamma with the same moments, by Wilson and Hilferty's cube root. */
    private double roughQuantile(double probability) {
        double spread = variance / (9 * mean * mean);
        double z = Tails.normalQuantile(Math.max(1e-12, Math.min(1 - 1e-12, probability)));
        return Math.rint(mean * Math.pow(Math.max(0, 1 - spread + z * Math.sqrt(spread)), 3));
    }

    /** Returns the probability of count + 1 over that of count. */
    private double rise(double count) {
        return (rate + failure * count) / (count + 1);
    }
}
