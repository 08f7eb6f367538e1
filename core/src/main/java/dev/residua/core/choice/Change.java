package dev.residua.core.choice;

import dev.residua.core.calibration.Judgement;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Comparability;
import dev.residua.core.model.FittedModel;
import java.util.Optional;

/** One step of {@link Improver}: the remedy as it was tried, and the checks before and after it. */
public record Change(Trial trial, Judgement before, Judgement after) {
    /** Returns what the step gained, in a sentence. */
    public String evidence() {
        FittedModel old = trial.before();
        FittedModel changed = trial.after();
        Optional<String> obstacle = Comparability.obstacle(old, changed);
        if (obstacle.isEmpty()) {
            return "AICC goes from " + Numbers.fixed(old.criteria().aicc(), 1) + " to "
                    + Numbers.fixed(changed.criteria().aicc(), 1) + ".";
        }
        String start = "AICC cannot compare the two, as " + obstacle.get() + "; ";
        if (before.failed().size() == after.failed().size()
                && old.spec().transform().equals(changed.spec().transform())) {
            return start + "σ goes from " + Numbers.format(Math.sqrt(old.sigma2()), 3) + " to "
                    + Numbers.format(Math.sqrt(changed.sigma2()), 3) + ".";
        }
        return start + "failed checks go from " + before.failed().size() + " to "
                + after.failed().size() + ".";
    }
}
