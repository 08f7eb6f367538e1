package dev.residua.core.score;

import dev.residua.core.model.ArimaFilter;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Shocks;
import dev.residua.core.model.Transform;
import dev.residua.core.shocks.ShockFit;
import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * A model's one-step forecasts, indexed as the series of another model that ends at the same time.
 *
 * @param offset what turns such an index into one of the model's own series
 */
public record Predictions(FittedModel model, int offset, int length) {
    public static Predictions of(FittedModel model, FittedModel indexedAs) {
        int length = indexedAs.series().length();
        return new Predictions(model, model.series().length() - length, length);
    }

    /** Returns the observations that both predict. */
    public int[] sharedWith(Predictions other) {
        ArimaFilter own = model.filter();
        ArimaFilter others = other.model.filter();
        int[] shared = new int[length];
        int count = 0;
        for (int t = Math.max(0, -Math.min(offset, other.offset)); t < length; t++) {
            if (own.hasResidual(t + offset) && others.hasResidual(t + other.offset)) {
                shared[count++] = t;
            }
        }
        return Arrays.copyOf(shared, count);
    }

    /** Returns the root mean square of the values less their forecasts, in the units of the data. */
    public double error(int[] indices) {
        Transform transform = model.spec().transform();
        double[] errors = model.regressionErrors();
        double[] predicted = model.filter().predict(errors);
        double squares = 0;
        for (int index : indices) {
            int t = index + offset;
            double value = model.series().value(t);
            squares += Math.pow(value - transform.invert(transform.apply(value) - errors[t] + predicted[t]), 2);
        }
        return Math.sqrt(squares / indices.length);
    }

    /** Returns −2 ln of the forecasts' density at the transformed values. Normal shocks get the scale that suits these best. */
    double deviance(int[] indices) {
        if (model.spec().shocks() == Shocks.COUNTS) {
            return -2
                    * Arrays.stream(indices)
                            .map(index -> index + offset)
                            .mapToDouble(t -> model.countAt(t)
                                    .orElseThrow()
                                    .logProbability(model.series().value(t)))
                            .sum();
        }
        ArimaFilter filter = model.filter();
        double[] residuals = filter.whiten(model.regressionErrors());
        double[] deviations = model.shockDeviations();
        double df =
                model.spec().shocks() == Shocks.T ? model.estimate(ShockFit.DF).orElseThrow() : Double.NaN;
        double squares = 0;
        double logKernels = 0;
        double logVariances = 0;
        for (int index : indices) {
            int t = index + offset;
            double square = Math.pow(residuals[t] / deviations[t], 2);
            squares += square;
            logKernels += Double.isNaN(df) ? 0 : Math.log1p(square / (df - 2));
            logVariances += Math.log(filter.relativeVariance(t) * deviations[t] * deviations[t]);
        }
        double n = indices.length;
        if (Double.isNaN(df)) {
            return logVariances + n * (Math.log(2 * Math.PI * squares / n) + 1);
        }
        double constant = Math.log(Math.PI * (df - 2)) + 2 * (Gamma.logGamma(df / 2) - Gamma.logGamma((df + 1) / 2));
        return logVariances + (df + 1) * logKernels + n * constant;
    }

    /** Returns the sum of the logs of the transform's slope, which turns that density into one of the values. */
    double logJacobian(int[] indices) {
        Transform transform = model.spec().transform();
        return Arrays.stream(indices)
                .mapToDouble(index -> transform.logDerivative(model.series().value(index + offset)))
                .sum();
    }

    boolean hasSlopeAtZero() {
        return Double.isFinite(model.spec().transform().logDerivative(0));
    }
}
