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
    private final List<String> cautions;

    ModelChoice(FittedModel model, List<String> notes, List<String> cautions) {
        this.model = model;
        this.notes = List.copyOf(notes);
        this.cautions = List.copyOf(cautions);
    }

    /** Returns the fitted model. */
    public FittedModel model() {
        return model;
    }

    /** Returns what was decided and why, a sentence or two for each decision; none if nothing was left open. */
    public List<String> notes() {
        return notes;
    }

    /**
     * Returns those of the {@link #notes()} that a user of the model must not miss, such as a decision that the data left in
     * doubt, or times that were left out of the fit.
     *
     * @return whole sentences; none if there is nothing to warn of
     * @since 1.2.0
     */
    public List<String> cautions() {
        return cautions;
    }

    @Override
    public String toString() {
        return model.toString();
    }
}
