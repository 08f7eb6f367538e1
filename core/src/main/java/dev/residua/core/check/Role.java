package dev.residua.core.check;

/**
 * What a check's objection means for the verdict.
 *
 * @since 1.0
 */
public enum Role {
    /** Linear dependence is left, or the model does not suit the values, so the model is inadequate. */
    DEPENDENCE,
    /** Normality, constant variance or freedom from outliers is in doubt, which calls for caution. */
    ASSUMPTION,
    /** A hint that stays out of the verdict, and so is not calibrated. */
    ADVISORY
}
