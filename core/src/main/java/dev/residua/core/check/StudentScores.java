package dev.residua.core.check;

import dev.residua.core.math.Tails;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;

/**
 * Gives the normal value that has the same tail probability as a value of Student's t.
 *
 * <p>Its square is nearly proportional to the deviance df·ln(1 + t²/df). So their ratio is interpolated between a few
 * exact values, which is good to 1e-8 and far quicker than two tail functions for each residual of each replicate.
 */
final class StudentScores {
    /** The normal quantile is not computed reliably beyond. */
    private static final double LEAST_TAIL = 1e-15;

    private static final double LARGEST_DEVIANCE = 16;
    private static final int NODES = 16;

    private final double df;
    private final UnivariateFunction ratio;

    StudentScores(double df) {
        this.df = df;
        double[] deviances = new double[NODES];
        double[] ratios = new double[NODES];
        for (int i = 0; i < NODES; i++) {
            // Chebyshev's nodes keep the polynomial from swinging near the ends.
            deviances[i] = LARGEST_DEVIANCE * (1 - Math.cos(Math.PI * (i + 0.5) / NODES)) / 2;
            ratios[i] = exactly(Math.sqrt(df * Math.expm1(deviances[i] / df))) / Math.sqrt(deviances[i]);
        }
        ratio = new DividedDifferenceInterpolator().interpolate(deviances, ratios);
    }

    double of(double t) {
        double deviance = df * Math.log1p(t * t / df);
        double size = deviance < LARGEST_DEVIANCE ? ratio.value(deviance) * Math.sqrt(deviance) : exactly(t);
        return Math.signum(t) * size;
    }

    private double exactly(double t) {
        return -Tails.normalQuantile(Math.max(LEAST_TAIL, Tails.twoSidedStudent(t, df) / 2));
    }
}
