package dev.residua.overfitting;

import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What an {@link OrderSearch} was told. Set only on a fresh copy, which a final field then publishes. */
final class SearchOptions {
    ModelSpec base = ModelSpec.arima(0, 0, 0);
    OptionalInt differences = OptionalInt.empty();
    OptionalInt seasonalDifferences = OptionalInt.empty();
    Map<ArmaFactor, Integer> limits = new EnumMap<>(ArmaFactor.class);
    Optional<Boolean> stepwise = Optional.empty();
    boolean autoTransform;
    boolean subsets;
    Parallel parallel = new Parallel(null, Runtime.getRuntime().availableProcessors());

    SearchOptions copy() {
        SearchOptions copy = new SearchOptions();
        copy.base = base;
        copy.differences = differences;
        copy.seasonalDifferences = seasonalDifferences;
        copy.limits.putAll(limits);
        copy.stepwise = stepwise;
        copy.autoTransform = autoTransform;
        copy.subsets = subsets;
        copy.parallel = parallel;
        return copy;
    }
}
