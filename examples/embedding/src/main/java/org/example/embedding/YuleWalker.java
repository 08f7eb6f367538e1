package org.example.embedding;

import dev.residua.core.ResiduaException;
import dev.residua.core.math.Autocorrelations;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;

/** The host's own estimator, which knows one model: an AR(2) with a mean, from the Yule-Walker equations. */
final class YuleWalker implements ModelEstimator {
    static final ModelSpec AR2 = ModelSpec.arima(2, 0, 0);

    @Override
    public FittedModel fit(TimeSeries series, ModelSpec spec) {
        if (!spec.equals(AR2) || series.observedCount() < series.length()) {
            throw new ResiduaException("this estimator fits only an AR(2) with a mean, to a series without gaps");
        }
        double[] values = series.values();
        double[] r = Autocorrelations.of(values, 2);
        double ar2 = (r[2] - r[1] * r[1]) / (1 - r[1] * r[1]);
        return FittedModel.builder(series, spec)
                .coefficient("ar1", r[1] * (1 - ar2))
                .coefficient("ar2", ar2)
                .coefficient("mean", Arrays.stream(values).average().orElseThrow())
                .build();
    }
}
