package dev.residua.normality;

import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Gamma;

/**
 * Student's t, fitted to standardised residuals by maximum likelihood.
 *
 * @param gain the rise in log-likelihood over the normal distribution
 */
record StudentFit(double degreesOfFreedom, double gain) {
    private static final double FEWEST_DEGREES = 2;
    private static final double MOST_DEGREES = 500;

    static StudentFit of(double[] standardized) {
        Profile profile = new Profile(standardized);
        double degrees = 1
                / new BrentOptimizer(0.01, 1e-4)
                        .optimize(
                                MaxEval.unlimited(),
                                new UnivariateObjectiveFunction(reciprocal -> profile.gain(1 / reciprocal)),
                                GoalType.MAXIMIZE,
                                new SearchInterval(1 / MOST_DEGREES, 1 / FEWEST_DEGREES))
                        .getPoint();
        return new StudentFit(degrees, profile.gain(degrees));
    }

    /** The likelihood maximised over location and scale by reweighting, each time from the previous maximum. */
    private static final class Profile {
        /** With many equal values the likelihood grows without bound as the scale shrinks. */
        private static final double LEAST_SQUARED_SCALE = 1e-6;

        private static final double SETTLED = 1e-4;
        private static final int MOST_STEPS = 50;

        private final double[] x;
        private double location;
        private double squaredScale = 1;

        Profile(double[] x) {
            this.x = x;
        }

        double gain(double degrees) {
            double change = 1;
            for (int step = 0; step < MOST_STEPS && change > SETTLED; step++) {
                change = reweight(degrees);
            }
            double spread = degrees * squaredScale;
            double logs = 0;
            for (double value : x) {
                logs += Math.log(1 + (value - location) * (value - location) / spread);
            }
            double constant = Gamma.logGamma((degrees + 1) / 2) - Gamma.logGamma(degrees / 2);
            return x.length * (constant + (1 - Math.log(spread / 2)) / 2) - (degrees + 1) / 2 * logs;
        }

        /** Takes one step, and returns its size relative to the scale. */
        private double reweight(double degrees) {
            double spread = degrees * squaredScale;
            double weights = 0;
            double deviations = 0;
            double squares = 0;
            for (double value : x) {
                double deviation = value - location;
                double weight = 1 / (spread + deviation * deviation);
                weights += weight;
                deviations += weight * deviation;
                squares += weight * deviation * deviation;
            }
            double shift = deviations / weights;
            double before = squaredScale;
            location += shift;
            squaredScale = Math.max(LEAST_SQUARED_SCALE, squares / weights - shift * shift);
            return Math.abs(squaredScale / before - 1) + Math.abs(shift) / Math.sqrt(before);
        }
    }
}
