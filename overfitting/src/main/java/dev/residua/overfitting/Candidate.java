package dev.residua.overfitting;

import dev.residua.core.Rivals;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.Optional;

/**
 * One model that an {@link OrderSearch} tried. Immutable.
 *
 * @since 1.0
 */
public final class Candidate {
    private final Rivals.Entry entry;

    Candidate(Rivals.Entry entry) {
        this.entry = entry;
    }

    /** Returns what was to be fitted. */
    public ModelSpec spec() {
        return entry.spec();
    }

    /** Returns the fit, unless it failed. */
    public Optional<FittedModel> model() {
        return entry.model();
    }

    /** Returns why the fit failed or, if there is one, why it is doubtful. */
    public Optional<String> problem() {
        return entry.problem();
    }

    /** Returns the AICC; infinite for a failure. */
    double aicc() {
        return model().map(fit -> fit.criteria().aicc()).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public String toString() {
        return spec() + ": " + (model().isEmpty() ? problem().orElseThrow() : "AICC " + Numbers.fixed(aicc(), 2));
    }
}
