package dev.residua.core.model;

/** How coefficients are estimated. */
public enum EstimationMethod {
    /** Exact Gaussian maximum likelihood. */
    ML,
    /** Least squares, conditional on the first observations and on earlier shocks being zero. */
    CSS
}
