package dev.residua.core.choice;

import dev.residua.core.calibration.Judgement;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import dev.residua.core.score.Policy;
import java.util.Optional;

/** One step of {@link Improver}: the remedy as it was tried, and the checks before and after it. */
public record Change(Trial trial, Judgement before, Judgement after) {
    /** Returns what the step gained, in a sentence. */
    public String evidence() {
        FittedModel old = trial.before();
        FittedModel changed = trial.after();
        if (trial.suggestion().isForValues()) {
            return trial.suggestion().source().result().finding();
        }
        Optional<String> obstacle = Comparability.obstacle(old, changed);
        if (obstacle.isEmpty()) {
            return "AICC goes from " + Numbers.fixed(old.criteria().aicc(), 1) + " to "
                    + Numbers.fixed(changed.criteria().aicc(), 1) + ".";
        }
        if (trial.lead() >= Policy.CLEAR) {
            return "The fit improves by " + Numbers.fixed(trial.lead(), 1) + " points on a scale like AIC, after a"
                    + " penalty for each added term.";
        }
        return trial.score().isPresent()
                ? "The two models fit about equally well."
                : "AICC cannot compare the two models, because " + obstacle.get()
                        + ". The number of failed checks goes from "
                        + before.failed().size() + " to " + after.failed().size() + ".";
    }
}
