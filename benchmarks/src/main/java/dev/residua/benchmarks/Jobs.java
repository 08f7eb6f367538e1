package dev.residua.benchmarks;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import dev.residua.overfitting.OrderSearch;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;

/**
 * Residua's side of each race. A job takes a monthly series and its first month, counted from January of the year 0.
 * Only the JDK's types cross this class's border, so it can be loaded beside another release.
 */
public final class Jobs {
    private static final ModelSpec AIRLINE = ModelSpec.parse("(0 1 1)(0 1 1) log");

    private final Diagnostics diagnostics = Diagnostics.discover().withThreads(1);

    /** Finds the checks and the estimator of this class's own release. */
    public Jobs() {}

    /** Fits a model, with its likelihood and standard errors. */
    public ObjIntConsumer<double[]> fit(String model) {
        ModelSpec spec = ModelSpec.parse(model);
        return job(series -> {
            FittedModel fit = diagnostics.estimator().fit(series, spec);
            return fit.logLikelihood() + fit.coefficients().size();
        });
    }

    /** Chooses the whole model. */
    public ObjIntConsumer<double[]> automatic() {
        return job(series -> diagnostics.choose(series).model().coefficients().size());
    }

    /** Makes the default diagnosis of the airline model of the logs. */
    public ObjIntConsumer<double[]> check() {
        return job(series -> diagnostics.run(series, AIRLINE).advice().size());
    }

    /** Does as the command {@code improve} does without a model. */
    public ObjIntConsumer<double[]> improve() {
        return job(series -> steps(series, diagnostics.choose(series).model()));
    }

    /** Does as that command did in release 1.0.0, which had no automatic model. */
    public ObjIntConsumer<double[]> improveSelected() {
        OrderSearch search =
                OrderSearch.of(diagnostics.estimator()).withAutoTransform().withThreads(1);
        return job(series -> steps(series, search.run(series).best()));
    }

    private int steps(TimeSeries series, FittedModel start) {
        return diagnostics.improve(series, start.spec()).steps().size();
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
