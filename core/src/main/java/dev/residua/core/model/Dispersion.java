package dev.residua.core.model;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** How far counts scatter beyond Poisson's: their variance is mean + size × mean to the power. */
record Dispersion(double size, double power) {
    /** The range of the variance's excess over the mean that is searched, as a multiple of the mean. */
    private static final double LEAST_EXCESS = 0.005;

    private static final double TOLERANCE_OF_LOG = 0.005;
    private static final int MOST_EVALUATIONS = 200;

    double variance(double mean) {
        return mean + size * (power == 1 ? mean : Math.pow(mean, power));
    }

    /**
     * Returns the likeliest size for a power.
     *
     * @param mean the average of the model's means
     * @param largest the largest count, of which no variance needs to be a large multiple
     */
    static Dispersion fit(double power, double mean, double largest, ToDoubleFunction<Dispersion> logLikelihood) {
        double unit = Math.pow(mean, 1 - power);
        Dispersion poisson = new Dispersion(0, power);
        double atPoisson = logLikelihood.applyAsDouble(poisson);
        if (logLikelihood.applyAsDouble(new Dispersion(unit * LEAST_EXCESS, power)) <= atPoisson) {
            return poisson;
        }
        double best = new BrentOptimizer(1e-8, TOLERANCE_OF_LOG)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(
                                log -> logLikelihood.applyAsDouble(new Dispersion(unit * Math.exp(log), power))),
                        GoalType.MAXIMIZE,
                        new SearchInterval(Math.log(LEAST_EXCESS), Math.log(10 * (largest + 1))))
                .getPoint();
        return new Dispersion(unit * Math.exp(best), power);
    }

    /** Returns the standard error of the size from the likelihood's curvature, or {@code NaN} where that is flat. */
    double standardError(double mean, ToDoubleFunction<Dispersion> logLikelihood) {
        double step = 0.02 * (size + 0.1 * Math.pow(mean, 1 - power));
        double centre = Math.max(size, step);
        double curvature = logLikelihood.applyAsDouble(new Dispersion(centre - step, power))
                - 2 * logLikelihood.applyAsDouble(new Dispersion(centre, power))
                + logLikelihood.applyAsDouble(new Dispersion(centre + step, power));
        return step / Math.sqrt(-curvature);
    }
}
