package dev.residua.core.choice;

import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import java.util.List;
import java.util.stream.Stream;

/** A model on its way to being chosen, with the remedies that brought in its regressors. */
record Draft(FittedModel model, List<Suggestion> adopted) {
    Draft(FittedModel model) {
        this(model, List.of());
    }

    ModelSpec spec() {
        return model.spec();
    }

    /** Whether the last remedy was for outliers. An effect that comes after them takes them out again. */
    boolean hasOutliers() {
        return !adopted.isEmpty() && adopted.get(adopted.size() - 1).isForOutliers();
    }

    /** Forgets the remedies for outliers that the larger model no longer has. */
    Draft adopting(Suggestion suggestion, FittedModel larger) {
        return new Draft(
                larger,
                Stream.concat(
                                adopted.stream()
                                        .filter(each -> !each.isForOutliers()
                                                || larger.spec().regressors().containsAll(outliersOf(each))),
                                Stream.of(suggestion))
                        .toList());
    }

    Draft with(FittedModel other) {
        return new Draft(other, adopted);
    }

    private static List<Regressor> outliersOf(Suggestion found) {
        return found.spec().regressors().stream()
                .filter(each -> each.kind() == Regressor.Kind.OUTLIER)
                .toList();
    }
}
