package dev.residua.core.check;

/**
 * How much is known about a model. Each of the first three levels includes those before it.
 *
 * @since 1.0
 */
public enum InputLevel {
    /** The residuals of any model. */
    RESIDUALS,
    /** The series, orders and coefficients. */
    MODEL,
    /** An estimator too, so that other models can be fitted. */
    REFITTABLE,
    /**
     * Past forecasts of any model, and what came true. It includes residuals, in the form of one-step errors, but no model.
     *
     * @since 1.2.0
     */
    BACKTEST;

    boolean includes(InputLevel needed) {
        return needed == RESIDUALS || this == needed || (this == REFITTABLE && needed == MODEL);
    }
}
