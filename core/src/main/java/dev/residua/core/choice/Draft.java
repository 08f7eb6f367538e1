package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.List;

/** A model on its way to being chosen, with the remedies that brought in its regressors. */
record Draft(FittedModel model, List<Suggestion> adopted) {
    ModelSpec spec() {
        return model.spec();
    }

    Draft with(FittedModel other) {
        return new Draft(other, adopted);
    }
}
