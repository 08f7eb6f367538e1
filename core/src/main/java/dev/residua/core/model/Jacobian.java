package dev.residua.core.model;

import dev.residua.core.series.TimeSeries;

/**
 * The log of the transform's Jacobian over the observations that have a residual.
 *
 * @param complete false if zeros, where a root has no finite derivative, had to be left out
 */
record Jacobian(double logarithm, boolean complete) {
    static Jacobian of(TimeSeries series, Transform transform, ArimaFilter filter) {
        double sum = 0;
        boolean complete = true;
        for (int t = 0; t < series.length(); t++) {
            double term = filter.hasResidual(t) ? transform.logDerivative(series.value(t)) : 0;
            if (Double.isFinite(term)) {
                sum += term;
            } else {
                complete = false;
            }
        }
        return new Jacobian(sum, complete);
    }
}
