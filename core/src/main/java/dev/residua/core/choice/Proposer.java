package dev.residua.core.choice;

import dev.residua.core.check.CheckInfo;
import dev.residua.core.model.FittedModel;
import java.util.List;
import java.util.function.Predicate;

/** Asks the checks that propose regressors about a model, without calibration. */
@FunctionalInterface
public interface Proposer {
    Proposer NONE = (model, asked) -> List.of();

    /** Returns the remedies of those that are asked and object. */
    List<Suggestion> propose(FittedModel model, Predicate<CheckInfo> asked);
}
