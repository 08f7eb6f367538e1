package dev.residua.core.check;

/**
 * What is wrong with a model, as against the symptoms that checks see. Later releases may add causes.
 *
 * @since 1.0
 */
public enum Cause {
    /** The values need another transform. */
    TRANSFORM,
    /** There are outliers or level shifts. */
    OUTLIER,
    /** A trading-day or holiday effect is missing. */
    CALENDAR,
    /** There is one difference too few or too many. */
    DIFFERENCING,
    /** A mean or drift is missing. */
    MEAN,
    /** A non-seasonal AR or MA term is missing. */
    ARMA_TERM,
    /** A seasonal term is missing. */
    SEASONAL_TERM,
    /** The variance differs over time or between seasons. */
    CHANGING_VARIANCE,
    /** Large shocks come in runs, as in ARCH. */
    VOLATILITY_CLUSTERING,
    /** The shocks are skewed or have tails unlike the normal's. */
    NON_NORMAL,
    /** The model has a term that it does not need. */
    NEEDLESS_TERM,
    /** Something else. */
    OTHER
}
