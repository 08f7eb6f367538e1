package dev.residua.cli;

import dev.residua.core.Diagnostics;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.IdleColumns;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.X13Spec;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the work on one series has at hand: the checks and the estimator, the number of threads that it may use, the spec
 * that the series came from, and the models of --load.
 *
 * @param inBatch whether the file is read as many series, even if --series picks one
 * @param name what --series calls this series
 */
record Engine(
        Diagnostics diagnostics,
        int threads,
        boolean inBatch,
        String name,
        @Nullable X13Spec spec,
        @Nullable SavedModels saved) {
    Engine {
        diagnostics = diagnostics.withThreads(threads);
    }

    ModelEstimator estimator() {
        return diagnostics.estimator();
    }

    /** Returns a stated model as this series can have it. Alone, a series is refused a regressor that is always zero. */
    ModelSpec suited(ModelSpec stated, TimeSeries series, Consumer<String> notes) {
        return inBatch ? IdleColumns.dropFrom(stated, series, notes) : stated;
    }

    FittedModel savedModel(TimeSeries series) {
        return UndatedModel.datedBy(series, Objects.requireNonNull(saved).modelFor(series.name(), inBatch));
    }
}
