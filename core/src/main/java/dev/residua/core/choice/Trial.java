package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.score.Score;
import java.util.Optional;

/** A remedy's model, fitted and scored against the model that it would replace. */
public record Trial(Suggestion suggestion, FittedModel before, FittedModel after, Optional<Score> score) {
    public Trial(Suggestion suggestion, FittedModel before, FittedModel after) {
        this(suggestion, before, after, Score.of(before, after));
    }

    /** Returns the lead once the remedy has paid for its own search; infinitely negative if there is no score. */
    public double lead() {
        return score.map(measured -> measured.lead() - suggestion.searchPrice()).orElse(Double.NEGATIVE_INFINITY);
    }
}
