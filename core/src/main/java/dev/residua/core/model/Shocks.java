package dev.residua.core.model;

import java.util.Locale;

/**
 * The distribution of a model's shocks, once they are divided by their standard deviation. Later releases may add more.
 *
 * @since 1.1
 */
public enum Shocks {
    /** Gaussian. */
    NORMAL,
    /** Student's t, with the coefficient {@code df}. */
    T,
    /** That of the standardised residuals themselves. The likelihood stays the Gaussian one. */
    EMPIRICAL,
    /**
     * The values are whole numbers, negative binomial about the model's prediction. Their variance is mean + {@code
     * dispersion} × mean to the {@code dispersion.power}, so a dispersion of 0 is Poisson. It takes no transform and no
     * other model of the variance.
     *
     * @since 1.2.0
     */
    COUNTS;

    /** Returns the name in lower case, as the notation has it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
