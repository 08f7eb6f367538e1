package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;

/** Residua's side of each race. A job takes a monthly series and its first month, counted from January of year 0. */
final class Jobs {
    private final Diagnostics diagnostics = Diagnostics.discover().withThreads(1);

    /** Fits a model, with its likelihood and standard errors. */
    ObjIntConsumer<double[]> fit(String model) {
        ModelSpec spec = ModelSpec.parse(model);
        return job(series -> {
            FittedModel fit = diagnostics.estimator().fit(series, spec);
            return fit.logLikelihood() + fit.coefficients().size();
        });
    }

    /** Chooses the whole model. */
    ObjIntConsumer<double[]> automatic() {
        return job(series -> diagnostics.choose(series).model().coefficients().size());
    }

    private static ObjIntConsumer<double[]> job(ToDoubleFunction<TimeSeries> work) {
        return (values, month) -> {
            TimeSeries series = TimeSeries.of(values).withTimeline(Timeline.monthly(month / 12, month % 12 + 1));
            if (Double.isNaN(work.applyAsDouble(series))) {
                throw new IllegalStateException("no result for the series from " + series.label(0));
            }
        };
    }
}
