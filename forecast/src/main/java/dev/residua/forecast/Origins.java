package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.model.Regressor;
import dev.residua.core.model.TransferFunction;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.Optional;

/** Forecasts from earlier points of a fitted model's series. */
final class Origins {

    private Origins() {}

    /** Returns the length of the series without the gaps at its end. */
    static int observedLength(TimeSeries series) {
        int length = series.length();
        while (length > 0 && Double.isNaN(series.value(length - 1))) {
            length--;
        }
        return length;
    }

    /** Returns the number of gaps before the first value. */
    static int leadingGaps(TimeSeries series) {
        int count = 0;
        while (count < series.length() && Double.isNaN(series.value(count))) {
            count++;
        }
        return count;
    }

    /**
     * Fits the model to its first {@code length} values, without the regressors that have not begun by then.
     *
     * @throws ResiduaException if it cannot be fitted to so few
     */
    static FittedModel refit(FittedModel model, ModelEstimator estimator, int length) {
        TimeSeries series = model.series();
        ModelSpec spec = model.spec();
        for (Regressor regressor : model.spec().regressors()) {
            if (!spec.fixed().containsKey(regressor.name()) && !hasBegun(regressor, series, length)) {
                spec = spec.minus(regressor);
            }
        }
        return estimator.refit(series.slice(0, length), spec, model);
    }

    /** Returns the forecasts of that refit, unless it fails. */
    static Optional<Forecast> forecast(FittedModel model, ModelEstimator estimator, int length, int horizon) {
        try {
            return Optional.of(refit(model, estimator, length).forecast(horizon));
        } catch (ResiduaException cannotBeFitted) {
            return Optional.empty();
        }
    }

    private static boolean hasBegun(Regressor regressor, TimeSeries series, int length) {
        if (regressor instanceof TransferFunction function) {
            return hasBegun(function.input(), series, Math.max(0, length - function.firstLag()));
        }
        if (regressor.kind() == Regressor.Kind.COLUMN) {
            return regressor.coefficientNames(series).stream()
                    .allMatch(name -> Arrays.stream(series.covariate(name).orElseThrow())
                            .limit(length)
                            .anyMatch(value -> Math.abs(value) > 0));
        }
        return regressor.onset(series).orElse(0) < length;
    }
}
