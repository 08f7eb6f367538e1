package dev.residua.core.check;

/**
 * When a fault is repaired. An earlier fault causes symptoms of the later kinds, so {@code improve} takes them in this
 * order, after {@link #VALUES}. Later releases may add stages.
 *
 * @since 1.1
 */
public enum Stage {
    /** The scale of the values. */
    TRANSFORM,
    /** The number of differences. */
    DIFFERENCING,
    /** Regressors: outliers, calendar effects and the like. They wait while the dynamics have more evidence. */
    REGRESSION,
    /** AR and MA terms, and a mean. */
    DYNAMICS,
    /** The variance and the distribution of the shocks. */
    SHOCKS,
    /** Dropping what is not needed, once nothing else helps. */
    PRUNING,
    /**
     * Which values the series can take: counts, closed times, limits or a running total. It comes before all the others, and
     * is taken on its check's evidence alone, as no likelihood compares such models with the rest.
     *
     * @since 1.2.0
     */
    VALUES
}
