package dev.residua.io.backtest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the user said about a table of forecasts; whatever is null or empty is inferred. Set a field only on a fresh copy. */
public final class ForecastOptions {
    public @Nullable String actual;
    public @Nullable String origin;
    public List<String> forecasts = List.of();
    /** The lower bound's column and the upper one's. */
    public List<String> bounds = List.of();

    public @Nullable Double coverage;
    public @Nullable Integer horizon;

    boolean namesColumns() {
        return actual != null || origin != null || !forecasts.isEmpty() || !bounds.isEmpty();
    }

    public ForecastOptions copy() {
        ForecastOptions copy = new ForecastOptions();
        copy.actual = actual;
        copy.origin = origin;
        copy.forecasts = forecasts;
        copy.bounds = bounds;
        copy.coverage = coverage;
        copy.horizon = horizon;
        return copy;
    }
}
