package dev.residua.normality;

/**
 * The null distribution of a measure of spread divided by the standard deviation s. In normal samples such a ratio is
 * independent of s, so each of its moments is the measure's divided by that of s.
 */
final class ScaleRatios {
    private ScaleRatios() {}

    /** Returns √E(s²) / E(s), by Stirling's series: a difference of log-gammas would lose its digits at large n. */
    static double inflation(double n) {
        double u = 1 / (n - 1);
        return Math.exp(u * Horner.at(u * u, 1.0 / 4, -1.0 / 24, 1.0 / 20));
    }

    /** Returns the normal deviate of a gamma variable with these moments, by Wilson and Hilferty's cube root. */
    static double z(double ratio, double mean, double meanSquare, double skewness) {
        double x = (ratio - mean) / Math.sqrt(meanSquare - mean * mean);
        return 6 / skewness * (Math.cbrt(1 + skewness * x / 2) - 1) + skewness / 6;
    }
}
