package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of a series that a model is chosen and fitted on, where that is less than what it forecasts from. */
final class ModelSpanOption {
    @Option(
            names = "--model-span",
            paramLabel = "FROM..TO",
            description = "Choose and fit the model on this part, and still forecast from the last value.")
    @Nullable
    String span;

    void validate(boolean readsSpecs, boolean keepsSavedModel, boolean cutsLater) {
        if (span == null) {
            return;
        }
        Span.parse(span);
        if (readsSpecs) {
            throw new ResiduaException("--model-span does not apply to an X-13 spec; give modelspan in the spec");
        }
        if (cutsLater) {
            throw new ResiduaException("--model-span does not go with a --span after --then; give only one of them");
        }
        if (keepsSavedModel) {
            throw new ResiduaException(
                    "--load takes the model as it was saved; to fit it to --model-span, add --refit");
        }
    }

    /** Returns the series without the values before the span, which play no part. */
    TimeSeries fromItsStart(TimeSeries series) {
        if (span == null) {
            return series;
        }
        TimeSeries indices = series.withValues(Layer.sequence(0, series.length()));
        return series.slice((int) Span.parse(span).cut(indices).value(0), series.length());
    }

    /** Has a model chosen on the span, and carries it to the end of the series. */
    Chosen fit(TimeSeries series, Function<TimeSeries, Chosen> chooser) {
        if (span == null) {
            return chooser.apply(series);
        }
        TimeSeries part = Span.parse(span).cut(series);
        TimeSeries onward = fromItsStart(series);
        Chosen chosen = chooser.apply(part);
        String fitted = "The model is fitted to the values from " + series.label(series.length() - onward.length())
                + " to "
                + series.label(series.length() - onward.length() + part.length() - 1) + ".";
        if (series.timeline().isEmpty() && onward.length() < series.length()) {
            chosen = chosen.noting("Positions count from the start of the model span, so position 1 is observation "
                    + series.label(series.length() - onward.length()) + ".");
        }
        if (part.length() == onward.length()) {
            return chosen.noting(fitted);
        }
        return chosen.with(chosen.model().applyTo(onward))
                .noting(fitted + " The forecasts also use the later values, which were not searched for outliers.");
    }
}
