package dev.residua.core.check;

/**
 * How much is known about a model. Each level includes those before it.
 *
 * @since 1.0
 */
public enum InputLevel {
    /** The residuals of any model. */
    RESIDUALS,
    /** The series, orders and coefficients. */
    MODEL,
    /** An estimator too, so that other models can be fitted. */
    REFITTABLE;

    boolean includes(InputLevel needed) {
        return this == REFITTABLE || needed == RESIDUALS || this == needed;
    }
}
