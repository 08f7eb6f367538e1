package dev.residua.core.model;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * Penalised likelihoods; smaller is better. They compare models of the same differenced observations. Immutable.
 *
 * @since 1.0
 */
public final class InformationCriteria {
    private final double deviance;
    private final double k;
    private final double n;

    private InformationCriteria(double logLikelihood, int parameters, int observations) {
        deviance = -2 * logLikelihood;
        k = parameters;
        n = observations;
    }

    /** Returns the criteria for log-likelihood L, k parameters with σ² among them, and n &gt; k + 1 residuals. */
    public static InformationCriteria of(double logLikelihood, int parameters, int observations) {
        checkArgument(
                observations > parameters + 1, "%s residuals are too few for %s parameters", observations, parameters);
        return new InformationCriteria(logLikelihood, parameters, observations);
    }

    /** Returns −2L + 2k. */
    public double aic() {
        return deviance + 2 * k;
    }

    /** Returns −2L + 2kn/(n − k − 1). */
    public double aicc() {
        return deviance + 2 * k * n / (n - k - 1);
    }

    /** Returns −2L + k ln n. */
    public double bic() {
        return deviance + k * Math.log(n);
    }

    /** Returns −2L + 2k ln ln n. */
    public double hannanQuinn() {
        return deviance + 2 * k * Math.log(Math.log(n));
    }
}
