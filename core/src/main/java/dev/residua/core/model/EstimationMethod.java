package dev.residua.core.model;

/**
 * How coefficients are estimated.
 *
 * @since 1.0
 */
public enum EstimationMethod {
    /** Exact Gaussian maximum likelihood. */
    ML,
    /** Least squares, conditional on the first observations and on earlier shocks being zero. */
    CSS
}
