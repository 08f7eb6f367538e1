package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import java.util.List;

/** Asks the checks that propose regressors about a model, without calibration. */
@FunctionalInterface
public interface Proposer {
    /** Returns the remedies of those that object. */
    List<Suggestion> propose(FittedModel model);
}
