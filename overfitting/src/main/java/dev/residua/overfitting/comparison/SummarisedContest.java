package dev.residua.overfitting.comparison;

import dev.residua.core.exhibit.ForecastContest;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.model.FittedModel;
import java.util.Optional;

/** Reads a contest from the values {@code better} and {@code clear}, for callers of the deprecated {@code withOutOfSample}. */
public record SummarisedContest(FittedModel first, FittedModel second, Summary toSummary) implements ForecastContest {
    @Override
    public Optional<FittedModel> better() {
        return Optional.ofNullable(toSummary.values().get("better")).map(number -> number.equals(1L) ? first : second);
    }

    @Override
    public boolean isClear() {
        return Boolean.TRUE.equals(toSummary.values().get("clear"));
    }
}
