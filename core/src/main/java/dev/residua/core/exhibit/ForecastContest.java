package dev.residua.core.exhibit;

import dev.residua.core.model.FittedModel;
import java.util.Optional;

/**
 * The outcome of setting two models' out-of-sample forecasts against each other. One plugin holds the contest, and
 * another can act on it without knowing the first.
 *
 * @since 1.1
 */
public interface ForecastContest {
    /** Returns the model with the smaller errors, unless they tie. */
    Optional<FittedModel> better();

    /** Returns whether its lead is more than chance. */
    boolean isClear();

    /** Returns the evidence for a renderer. */
    Summary toSummary();
}
