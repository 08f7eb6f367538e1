package dev.residua.core.model;

/**
 * The shape of an outlier's effect on the series. Later releases may add types.
 *
 * @since 1.0
 */
public enum OutlierType {
    /** Additive outlier: one observation is off. */
    AO,
    /** Level shift: every observation from the date on. */
    LS,
    /** Temporary change: a shift that decays geometrically. */
    TC,
    /** Innovational outlier: a shock that the model's own dynamics carry on. */
    IO,
    /** Seasonal level shift: the same season in every cycle from the date on. */
    SLS;

    private static final double MONTHLY_DECAY = 0.7;

    /** Returns the usual decay of a temporary change: 0.7 an observation, but 0.7³ for a quarter. */
    public static double defaultDecay(int period) {
        return period == 4 ? Math.pow(MONTHLY_DECAY, 3) : MONTHLY_DECAY;
    }
}
