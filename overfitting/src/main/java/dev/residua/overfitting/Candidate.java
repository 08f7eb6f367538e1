package dev.residua.overfitting;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.overfitting.search.Attempt;
import java.util.Optional;

/**
 * One model that an {@link OrderSearch} tried. Immutable.
 *
 * @since 1.0
 */
public final class Candidate {
    private final Attempt attempt;

    Candidate(Attempt attempt) {
        this.attempt = attempt;
    }

    /** Returns what was to be fitted. */
    public ModelSpec spec() {
        return attempt.spec();
    }

    /** Returns the fit, unless it failed. */
    public Optional<FittedModel> model() {
        return attempt.model();
    }

    /** Returns why the fit failed or, if there is one, why it is doubtful. */
    public Optional<String> problem() {
        return attempt.problem();
    }

    @Override
    public String toString() {
        return attempt.toString();
    }
}
