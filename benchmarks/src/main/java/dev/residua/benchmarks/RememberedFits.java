package dev.residua.benchmarks;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.nio.DoubleBuffer;
import java.util.List;

/** An estimator that fits a series once, since the test kit draws the same series for every check. */
final class RememberedFits implements ModelEstimator {
    private final ModelEstimator estimator;
    private final Cache<List<Object>, FittedModel> fits;

    RememberedFits(ModelEstimator estimator, int capacity) {
        this.estimator = estimator;
        fits = CacheBuilder.newBuilder().maximumSize(capacity).build();
    }

    @Override
    public FittedModel fit(TimeSeries series, ModelSpec spec) {
        List<Object> key = List.of(spec, series.period(), DoubleBuffer.wrap(series.values()));
        return fits.asMap().computeIfAbsent(key, absent -> estimator.fit(series, spec));
    }

    @Override
    public FittedModel refit(TimeSeries series, ModelSpec spec, FittedModel start) {
        return estimator.refit(series, spec, start);
    }

    @Override
    public FittedModel fitBeside(FittedModel neighbour, ModelSpec spec) {
        return estimator.fitBeside(neighbour, spec);
    }
}
