package dev.residua.core.model;

import dev.residua.core.math.Polynomials;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Widens a projection for a transform that the data cannot tell from another. If the shocks are steady under the power
 * μ and the model has the power λ, their spread on the model's scale is in proportion to the level to the power λ − μ.
 * No transform, roots, logs and the model's own are weighted by the likelihood of the residuals, from equal priors.
 */
final class RivalScales {
    private RivalScales() {}

    static Projection addTo(Projection projection, FittedModel model) {
        Transform transform = model.spec().transform();
        // A model of the variance says itself how the spread changes, and logs need values above 0.
        if (model.spec().variance().kind() != Variance.Kind.CONSTANT
                || transform.isLogit()
                || Arrays.stream(model.series().values()).anyMatch(value -> value <= 0)) {
            return projection;
        }
        double[] errors = model.regressionErrors();
        double[] residuals = model.filter().whiten(errors);
        double[] predicted = model.filter().predict(errors);
        double[] effect = model.regressionEffect(errors.length);
        int[] seen = IntStream.range(0, errors.length)
                .filter(model.filter()::hasResidual)
                .toArray();
        double[] squares = Arrays.stream(seen)
                .mapToDouble(t -> residuals[t] * residuals[t] / model.sigma2())
                .toArray();
        double[] past = logLevels(Arrays.stream(seen).mapToDouble(t -> predicted[t] + effect[t]), model);
        double[] future = logLevels(Arrays.stream(projection.means), model);
        double centre = Arrays.stream(past).average().orElseThrow();

        double[] exponents = DoubleStream.of(transform.power(), 1, 0.5, 0)
                .map(power -> 2 * (transform.power() - power))
                .distinct()
                .toArray();
        // With the levels centred, each likelihood depends on its mean square alone.
        double[] meanSquares = Arrays.stream(exponents)
                .map(exponent -> IntStream.range(0, seen.length)
                        .mapToDouble(j -> squares[j] * Math.exp(-exponent * (past[j] - centre)))
                        .average()
                        .orElseThrow())
                .toArray();
        double[] weights = Weights.fromLogs(Arrays.stream(meanSquares)
                .map(meanSquare -> -seen.length * Math.log(meanSquare) / 2)
                .toArray());
        double[] ofShocks = new double[future.length];
        for (int k = 0; k < exponents.length; k++) {
            for (int i = 0; i < future.length; i++) {
                ofShocks[i] +=
                        weights[k] * meanSquares[k] / meanSquares[0] * Math.exp(exponents[k] * (future[i] - centre));
            }
        }
        return widened(projection, ofShocks, model.process());
    }

    /** A prediction can lie at or below zero, where the spread would have no bound, so none counts as below the least value. */
    private static double[] logLevels(DoubleStream transformed, FittedModel model) {
        double least = Arrays.stream(model.series().values())
                .filter(value -> !Double.isNaN(value))
                .min()
                .orElseThrow();
        return transformed
                .map(value -> Math.log(Math.max(least, model.spec().transform().invert(value))))
                .toArray();
    }

    /** Takes the factor of each future shock's variance. Doubt never narrows an interval. */
    private static Projection widened(Projection projection, double[] ofShocks, ArimaProcess process) {
        double[] squaredPsi = Arrays.stream(process.psiWeights(ofShocks.length))
                .map(psi -> psi * psi)
                .toArray();
        double[] changing = Polynomials.apply(squaredPsi, ofShocks);
        double[] variances = projection.variances.clone();
        double steady = 0;
        for (int i = 0; i < variances.length; i++) {
            steady += squaredPsi[i];
            if (Double.isFinite(changing[i]) && changing[i] > steady) {
                variances[i] *= changing[i] / steady;
            }
        }
        return new Projection(projection.means, variances, projection.loadings, projection.logPrecision);
    }
}
