package dev.residua.overfitting.search;

import dev.residua.core.Workers;
import dev.residua.core.model.ArmaFactor;
import dev.residua.core.model.ModelSpec;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What an order search was told. A copy is changed only before it is stored in a final field, so it can be shared. */
public final class SearchOptions {
    public ModelSpec base = ModelSpec.arima(0, 0, 0);
    public OptionalInt differences = OptionalInt.empty();
    public OptionalInt seasonalDifferences = OptionalInt.empty();
    public Map<ArmaFactor, Integer> limits = new EnumMap<>(ArmaFactor.class);
    public Optional<Boolean> stepwise = Optional.empty();
    public boolean autoTransform;
    public boolean subsets;
    public Workers workers = Workers.onAllCores();

    public SearchOptions copy() {
        SearchOptions copy = new SearchOptions();
        copy.base = base;
        copy.differences = differences;
        copy.seasonalDifferences = seasonalDifferences;
        copy.limits.putAll(limits);
        copy.stepwise = stepwise;
        copy.autoTransform = autoTransform;
        copy.subsets = subsets;
        copy.workers = workers;
        return copy;
    }
}
