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
        // A step may be taken for other reasons than AICC, and a rise in it would then be no evidence.
        if (obstacle.isEmpty() && changed.criteria().aicc() < old.criteria().aicc()) {
            return "AICC goes from " + Numbers.fixed(old.criteria().aicc(), 1) + " to "
                    + Numbers.fixed(changed.criteria().aicc(), 1) + ".";
        }
        if (trial.lead() >= Policy.CLEAR) {
            return "The fit improves by " + Numbers.fixed(trial.lead(), 1) + " points on a scale like AIC, after a"
                    + " penalty for each added term.";
        }
        if (trial.suggestion().isPrecaution()) {
            return "The aim of this step is not a closer fit, but coefficients that can be trusted.";
        }
        if (trial.score().isPresent()) {
            boolean isSimpler = changed.freeCoefficientNames().size()
                    < old.freeCoefficientNames().size();
            return "The two models fit about equally well" + (isSimpler ? ", so the simpler one is kept." : ".");
        }
        return obstacle.map(reason -> "AICC cannot compare the two models, because " + reason + ". ")
                        .orElse("")
                + "The number of failed checks goes from " + before.failed().size() + " to "
                + after.failed().size() + ".";
    }
}
