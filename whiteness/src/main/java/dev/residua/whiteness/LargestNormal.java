package dev.residua.whiteness;

import dev.residua.core.math.Tails;

/** The upper tail of the largest absolute value among standard normal variables. */
final class LargestNormal {
    private static final int STEPS = 32;
    /** Further out than this many standard deviations, the integrand is below 1e-10 of its peak. */
    private static final double REACH = 7;

    private LargestNormal() {}

    /** Returns the tail for independent variables, by Šidák's formula. */
    static double independent(double z, int count) {
        return -Math.expm1(count * Math.log1p(-Tails.twoSidedNormal(z)));
    }

    /** Returns the tail for a chain in which each variable has a given correlation with the next; exact for two. */
    static double chain(double z, double... correlations) {
        double single = Tails.twoSidedNormal(z);
        if (single >= 1) {
            return 1;
        }
        double logInside = (1 - correlations.length) * Math.log1p(-single);
        for (double correlation : correlations) {
            double angle = Math.acos(Math.min(1, Math.abs(correlation)));
            double pair = 4 * (owensT(z, angle / 2) + owensT(z, (Math.PI - angle) / 2));
            logInside += Math.log1p(-Math.min(1, pair));
        }
        return Math.max(single, -Math.expm1(logInside));
    }

    /** Returns Owen's T(z, tan angle) by the midpoint rule. */
    private static double owensT(double z, double angle) {
        double step = Math.min(angle, Math.atan2(REACH, Math.abs(z))) / STEPS;
        double sum = 0;
        for (int i = 0; i < STEPS; i++) {
            double radius = z / Math.cos((i + 0.5) * step);
            sum += Math.exp(-radius * radius / 2);
        }
        return sum * step / (2 * Math.PI);
    }
}
