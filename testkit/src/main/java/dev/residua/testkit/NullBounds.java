package dev.residua.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.residua.core.exhibit.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** How far simulated p-values may stray from uniform: sampling error plus a stated allowance. */
record NullBounds(double allowance, Shape shape) {
    static final double[] LEVELS = {0.01, 0.05, 0.10};

    /** The chance that a sound check oversteps one bound; there are eight. */
    private static final double RISK = 5e-5;

    private static final double MOST_WITHOUT_P = 0.05;
    private static final double LEAST_CONSERVATIVE_RATE = 0.01;

    void verify(String id, Rates rates) {
        double[] p = rates.pValues();
        assertTrue(
                p.length >= (1 - MOST_WITHOUT_P) * rates.replicates(),
                () -> id + " gave a p-value for only " + p.length + " of " + rates.replicates() + " series: "
                        + rates.lastGap());
        List<String> faults = new ArrayList<>();
        for (double level : LEVELS) {
            rateFault(rates.rejectionRate(level).orElseThrow(), level, p.length).ifPresent(faults::add);
        }
        uniformityFault(p).ifPresent(faults::add);
        assertTrue(
                faults.isEmpty(), () -> id + " " + rates + ", though the model is right: " + String.join("; ", faults));
    }

    private Optional<String> rateFault(double rate, double level, int count) {
        double leastIfConservative = level == LEVELS[LEVELS.length - 1] ? LEAST_CONSERVATIVE_RATE : 0;
        double least = shape == Shape.CONSERVATIVE ? leastIfConservative : Math.max(0, level - allowanceAt(level));
        double lower = quantile(count, least, RISK);
        double upper = quantile(count, level + allowanceAt(level), 1 - RISK);
        // Rates are averages, so one that sits on a bound may miss it by rounding.
        return rate >= lower - 1e-12 && rate <= upper + 1e-12
                ? Optional.empty()
                : Optional.of("the rate at " + Rates.percent(level) + " should lie from " + Rates.percent(lower)
                        + " to " + Rates.percent(upper));
    }

    /** Holds the p-values' distribution function within the Dvoretzky-Kiefer-Wolfowitz band. */
    private Optional<String> uniformityFault(double[] p) {
        double band = Math.sqrt(-Math.log(RISK) / (2 * p.length));
        double worst = 0;
        String fault = null;
        for (int first = 0, end = 0; first < p.length; first = end) {
            while (end < p.length && p[end] == p[first]) {
                end++;
            }
            double below = (double) first / p.length;
            double upTo = (double) end / p.length;
            double tooSmall = (shape == Shape.DISCRETE ? below : upTo) - p[first];
            double tooLarge = shape == Shape.CONSERVATIVE ? 0 : p[first] - (shape == Shape.DISCRETE ? upTo : below);
            double excess = Math.max(tooSmall, tooLarge) - band - allowanceAt(p[first]);
            if (excess > worst) {
                worst = excess;
                fault = "p is not uniform, since " + Rates.percent(below) + " of its values lie below "
                        + Numbers.format(p[first], 3) + " and " + Rates.percent(1 - upTo) + " above";
            }
        }
        return Optional.ofNullable(fault);
    }

    private double allowanceAt(double level) {
        return allowance * Math.sqrt(level * (1 - level) / (0.05 * 0.95));
    }

    private static double quantile(int count, double rate, double probability) {
        return (double) new BinomialDistribution(count, rate).inverseCumulativeProbability(probability) / count;
    }

    /** What the p-values are said to look like. */
    enum Shape {
        UNIFORM,
        DISCRETE,
        CONSERVATIVE
    }
}
