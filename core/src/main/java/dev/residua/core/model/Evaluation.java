package dev.residua.core.model;

import dev.residua.core.ResiduaException;

/** One pass of the exact filter over a series at given coefficients: residuals and likelihood. */
final class Evaluation {
    final ArimaFilter filter;
    final double[] transformed;
    final double[] regressionEffect;
    /** The transformed series less the regression effect. */
    final double[] errors;

    final double[] predictedErrors;
    /** {@code NaN} where there is no residual. */
    final double[] residuals;

    final int count;
    final double sigma2;
    final double logLikelihood;

    Evaluation(double[] transformed, double[] regressionEffect, ArimaProcess process) {
        this.transformed = transformed;
        this.regressionEffect = regressionEffect;
        int n = transformed.length;
        errors = new double[n];
        for (int t = 0; t < n; t++) {
            errors[t] = transformed[t] - regressionEffect[t];
        }
        filter = ArimaFilter.of(process, errors);
        predictedErrors = filter.predict(errors);
        residuals = new double[n];
        double squares = 0;
        for (int t = 0; t < n; t++) {
            if (filter.hasResidual(t)) {
                residuals[t] = (errors[t] - predictedErrors[t]) * filter.weight(t);
                squares += residuals[t] * residuals[t];
            } else {
                residuals[t] = Double.NaN;
            }
        }
        count = filter.residualCount();
        sigma2 = squares / count;
        if (!(sigma2 > 0 && Double.isFinite(sigma2))) {
            throw new ResiduaException(
                    sigma2 == 0
                            ? "the model leaves no variation in the series to check"
                            : "the values are too large for their variance to be computed: rescale them");
        }
        logLikelihood = -0.5 * (count * (Math.log(2 * Math.PI * sigma2) + 1) + filter.logDeterminant());
    }
}
