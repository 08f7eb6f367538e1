package dev.residua.forecast;

import dev.residua.core.math.Tails;
import dev.residua.core.model.FittedModel;
import java.util.Arrays;

/** Turns a model's standardised forecast errors into scores that follow Student's t, allowing for what was estimated. */
final class ErrorScale {
    private static final double SMALLEST_TAIL = 1e-15;
    private static final double LEAST_EXCESS_KURTOSIS = 0.1;

    final int residuals;
    final int degreesOfFreedom;
    private final double inflation;
    /** The degrees of freedom of the shocks themselves; infinite if they are normal. */
    private final double tail;

    ErrorScale(FittedModel model) {
        residuals = model.effectiveObservations();
        int estimated = model.parameterCount() - 1;
        degreesOfFreedom = Math.max(1, residuals - estimated);
        // Akaike's final prediction error: σ² is too small by k/n, and estimation adds as much to a forecast's error.
        inflation = Math.sqrt((double) (residuals + estimated) / degreesOfFreedom);
        tail = switch (model.spec().shocks()) {
            case NORMAL, COUNTS -> Double.POSITIVE_INFINITY;
            case T -> model.estimate("df").orElseThrow();
            case EMPIRICAL -> tailByKurtosis(model.residuals().observed());
        };
    }

    /** A sample has no quantiles as far out as an alarm lies, so a t of the same kurtosis stands in for it. */
    private static double tailByKurtosis(double[] sample) {
        double squares = Arrays.stream(sample).map(e -> e * e).average().orElseThrow();
        double excess = Arrays.stream(sample)
                        .map(e -> Math.pow(e * e / squares, 2))
                        .average()
                        .orElseThrow()
                - 3;
        return excess < LEAST_EXCESS_KURTOSIS ? Double.POSITIVE_INFINITY : 4 + 6 / excess;
    }

    double score(double standardised) {
        double error = standardised / inflation;
        if (Double.isInfinite(tail) || !Double.isFinite(error)) {
            return error;
        }
        double beyond = Tails.twoSidedStudent(error * Math.sqrt(tail / (tail - 2)), tail) / 2;
        return Math.copySign(Tails.normalQuantile(Math.max(SMALLEST_TAIL, beyond)), error);
    }

    /** Returns the standardised error that has a positive score. */
    double standardised(double score) {
        if (Double.isInfinite(tail)) {
            return inflation * score;
        }
        double beyond = Math.max(SMALLEST_TAIL, Tails.normal(score));
        return -inflation * Tails.studentQuantile(beyond, tail) * Math.sqrt((tail - 2) / tail);
    }
}
