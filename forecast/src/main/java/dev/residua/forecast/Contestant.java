package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.series.Excerpt;
import dev.residua.core.series.TimeSeries;
import java.util.Optional;

/**
 * A model in a comparison of forecasts.
 *
 * @param judged the series whose values are forecast
 * @param start the index there at which the model's own series starts, which is negative if that is earlier
 */
record Contestant(FittedModel model, TimeSeries judged, int start, String name) {
    /** Takes a model that was fitted to all of a series or to a part. */
    static Contestant within(TimeSeries whole, FittedModel model) {
        Excerpt part = Excerpt.of(model.series(), whole)
                .orElseThrow(() -> new ResiduaException(
                        "the model " + model.spec() + " was not fitted to a part of the series " + whole.name()));
        return new Contestant(
                model,
                whole.asRecorded(),
                part.start(),
                model.spec() + part.span().map(span -> " span=" + span).orElse(""));
    }

    /** Takes a model whose series ends where the other does. */
    static Contestant endingWith(TimeSeries judged, FittedModel model) {
        int start = Origins.observedLength(judged)
                - Origins.observedLength(model.series().asRecorded());
        return new Contestant(model, judged, start, model.spec().toString());
    }

    /** Returns how many origins it can serve by default: those after its span, and the second half of that span. */
    int usableOrigins() {
        int length = Origins.observedLength(judged);
        int after = Math.max(0, length - start - model.series().length());
        int own = model.effectiveObservations() / 2;
        return after == 0 ? own : Math.min(own + after, length / 2);
    }

    double fitCost() {
        return model.spec().fitCost(model.series());
    }

    boolean endsEarly() {
        return start + model.series().length() < Origins.observedLength(judged);
    }

    /** Within its span the model is fitted anew. After it, the coefficients stay and the new values are only read. */
    Optional<Forecast> forecast(ModelEstimator estimator, int origin, int horizon) {
        int length = origin + 1 - start;
        if (length < 1) {
            return Optional.empty();
        }
        if (length <= model.series().length()) {
            return Origins.forecast(model, estimator, length, horizon);
        }
        return Optional.of(model.applyTo(judged.slice(start, origin + 1)).forecast(horizon));
    }
}
