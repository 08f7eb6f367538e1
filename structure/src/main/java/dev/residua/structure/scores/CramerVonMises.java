package dev.residua.structure.scores;

/** The distribution of the integral of a squared Brownian bridge. */
public final class CramerVonMises {
    /** Below this the tail is 1 to four decimals, and the series converges slowly. */
    private static final double SMALL = 0.01;

    private static final int TERMS = 12;
    private static final int NODES = 64;

    private CramerVonMises() {}

    /** Returns the upper tail by Smirnov's alternating series. Chebyshev's nodes absorb each integral's poles. */
    public static double tail(double x) {
        if (x < SMALL) {
            return 1;
        }
        double sum = 0;
        for (int term = 0; term < TERMS; term++) {
            for (int node = 0; node < NODES; node++) {
                double angle = Math.PI * (node + 0.5) / NODES;
                double u = Math.PI * (2 * term + 1.5 - Math.cos(angle) / 2);
                double height = Math.exp(-x * u * u / 2) / Math.sqrt(-u * Math.sin(u)) * Math.sin(angle);
                sum += term % 2 == 0 ? height : -height;
            }
        }
        return Math.max(0, Math.min(1, sum * Math.PI / NODES));
    }
}
