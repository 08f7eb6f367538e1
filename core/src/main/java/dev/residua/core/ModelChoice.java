package dev.residua.core;

import dev.residua.core.model.FittedModel;
import java.util.List;

/**
 * The model that {@link Diagnostics#choose(TimeSeries, ModelRequest)} settled on, and why. Immutable.
 *
 * @since 1.1
 */
public final class ModelChoice {
    private final FittedModel model;
    private final List<String> notes;

    ModelChoice(FittedModel model, List<String> notes) {
        this.model = model;
        this.notes = List.copyOf(notes);
    }

    /** Returns the fitted model. */
    public FittedModel model() {
        return model;
    }

    /** Returns what was decided and why, a sentence or two for each decision; none if nothing was left open. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return model.toString();
    }
}
