package dev.residua.core.math;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Tail probabilities, computed as tails so that small ones keep their digits, and quantiles.
 *
 * @since 1.0
 */
public final class Tails {
    private static final double ROOT_TWO = Math.sqrt(2);

    private Tails() {}

    /** Returns P(Z &gt; z) for a standard normal Z. */
    public static double normal(double z) {
        return 0.5 * Erf.erfc(z / ROOT_TWO);
    }

    /** Returns P(|Z| &gt; |z|) for a standard normal Z. */
    public static double twoSidedNormal(double z) {
        return Erf.erfc(Math.abs(z) / ROOT_TWO);
    }

    /** Returns P(X &gt; x) for a χ² variable; the degrees of freedom need not be whole. */
    public static double chiSquared(double x, double degreesOfFreedom) {
        if (x == Double.POSITIVE_INFINITY) {
            return 0;
        }
        return x <= 0 ? 1 : Gamma.regularizedGammaQ(degreesOfFreedom / 2, x / 2);
    }

    /** Returns P(F &gt; f). The lower tail is {@code fisher(1 / f, denominator, numerator)}. */
    public static double fisher(double f, double numerator, double denominator) {
        if (f <= 0) {
            return 1;
        }
        return Beta.regularizedBeta(denominator / (denominator + numerator * f), denominator / 2, numerator / 2);
    }

    /** Returns P(|T| &gt; |t|) for Student's T. */
    public static double twoSidedStudent(double t, double degreesOfFreedom) {
        return fisher(t * t, 1, degreesOfFreedom);
    }

    /** Returns P(K &gt; x) for Kolmogorov's K, the largest absolute value of a Brownian bridge. */
    public static double kolmogorov(double x) {
        // Below 0.2 the series is slow, and its sum is 1 to twelve places.
        if (x < 0.2) {
            return 1;
        }
        double sum = 0;
        for (int j = (int) (5 / x) + 1; j > 0; j--) {
            sum = Math.exp(-2 * x * x * j * j) - sum;
        }
        return Math.min(1, 2 * sum);
    }

    /** Returns the z with P(Z ≤ z) = p, good to about 1e-16 / min(p, 1 − p). */
    public static double normalQuantile(double p) {
        return ROOT_TWO * Erf.erfInv(2 * p - 1);
    }

    /** Returns the t with P(T ≤ t) = p. */
    @SuppressWarnings("NullAway") // Commons Math takes null for "never sampled", which saves seeding a generator.
    public static double studentQuantile(double p, double degreesOfFreedom) {
        return new TDistribution(null, degreesOfFreedom).inverseCumulativeProbability(p);
    }
}
