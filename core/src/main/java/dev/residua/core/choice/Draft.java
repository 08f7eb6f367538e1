package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import java.util.List;
import java.util.stream.Stream;

/** A model on its way to being chosen, with the remedies that brought in its regressors. */
record Draft(FittedModel model, List<Suggestion> adopted) {
    ModelSpec spec() {
        return model.spec();
    }

    Draft adopting(Suggestion suggestion, FittedModel larger) {
        return new Draft(
                larger, Stream.concat(adopted.stream(), Stream.of(suggestion)).toList());
    }

    Draft with(FittedModel other) {
        return new Draft(other, adopted);
    }
}
