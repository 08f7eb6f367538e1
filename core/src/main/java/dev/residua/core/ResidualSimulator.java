package dev.residua.core;

import dev.residua.core.series.Residuals;
import java.util.random.RandomGenerator;

/**
 * What a host supplies so that its own kind of model, such as exponential smoothing, gets the calibrated verdict. See
 * {@link Diagnostics#run(Residuals, ResidualSimulator)}.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface ResidualSimulator {
    /**
     * Simulates a series from the fitted model, fits the model to it again, and returns as many residuals as the data
     * have, with fitted values if the data have them. Dates, period and number of parameters are taken from the data.
     *
     * <p>It is called from several threads, and must take all its randomness from {@code random}. If it throws, the
     * replicate is left out and counted as a failed refit.
     */
    Residuals simulate(RandomGenerator random);
}
