package dev.residua.core.model;

import com.google.common.base.Suppliers;
import dev.residua.core.math.Polynomials;
import dev.residua.core.math.Tails;
import dev.residua.core.shocks.ShockFit;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/** The quantiles of a model's forecast errors over their standard deviation, by formula where there is one. */
final class ErrorQuantiles {
    private static final int PATHS = 4000;
    private static final long SEED = 1;
    /** By this step the shape of the distribution has settled, and later steps take it over. */
    private static final int LAST_SIMULATED_STEP = 400;

    private final FittedModel model;
    private final int steps;
    private final Supplier<double[][]> sortedErrors = Suppliers.memoize(this::simulate);
    private final Map<Double, Double> atFirstStep = new ConcurrentHashMap<>();

    ErrorQuantiles(FittedModel model, int horizon) {
        this.model = model;
        steps = Math.min(horizon, LAST_SIMULATED_STEP);
    }

    double at(int step, double probability) {
        Shocks shocks = model.spec().shocks();
        if (model.shockModel().map(ShockModel::isGaussian).orElse(true) || (step == 1 && shocks != Shocks.EMPIRICAL)) {
            return atFirstStep.computeIfAbsent(probability, this::ofOneShock);
        }
        return shocks == Shocks.EMPIRICAL
                ? simulated(step, probability)
                : (simulated(step, probability) - simulated(step, 1 - probability)) / 2;
    }

    private double ofOneShock(double probability) {
        if (model.spec().shocks() != Shocks.T) {
            return Tails.normalQuantile(probability);
        }
        double df = model.estimate(ShockFit.DF).orElseThrow();
        return Tails.studentQuantile(probability, df) * Math.sqrt((df - 2) / df);
    }

    private double simulated(int step, double probability) {
        return sortedErrors.get()[Math.min(step, steps) - 1][(int) Math.min(PATHS - 1, probability * PATHS)];
    }

    private double[][] simulate() {
        ArimaProcess process = model.process();
        double[] denominator = Polynomials.multiply(process.differencingPolynomial(), process.arPolynomial());
        double[] numerator = process.maPolynomial();
        double[] variances = Projection.ofShocks(model, process, steps);
        Function<RandomGenerator, double[]> sampler =
                model.sampler(model.series().length(), steps);
        RandomGenerator random = new SplittableRandom(SEED);
        double[][] errors = new double[steps][PATHS];
        for (int path = 0; path < PATHS; path++) {
            double[] error = Polynomials.applyInverse(denominator, Polynomials.apply(numerator, sampler.apply(random)));
            for (int i = 0; i < steps; i++) {
                errors[i][path] = error[i] / Math.sqrt(variances[i]);
            }
        }
        Arrays.stream(errors).forEach(Arrays::sort);
        return errors;
    }
}
