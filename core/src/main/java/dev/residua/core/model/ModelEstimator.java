package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;

/**
 * The service that fits models: {@code residua-arima}, or a host platform's own. It only has to find coefficients and
 * hand them to {@link FittedModel#builder}. For a model with lagged
 * columns it fits the series that {@link ModelSpec#prepare} returns. The decay of a {@link TransferFunction}
 * multiplies no column, so an estimator must search for it or refuse the model. It must be deterministic and safe to call from several threads.
 *
 * @since 1.0
 */
@FunctionalInterface
public interface ModelEstimator {
    /**
     * Fits a model.
     *
     * @throws ResiduaException if the model cannot be fitted to this series
     */
    FittedModel fit(TimeSeries series, ModelSpec spec);

    /**
     * Fits a model that is expected to lie near {@code start}, as quickly as possible. Coefficients are matched by
     * name, and those that {@code start} lacks begin at zero. By default it calls {@link #fit}.
     *
     * @throws ResiduaException if the model cannot be fitted to this series
     */
    default FittedModel refit(TimeSeries series, ModelSpec spec, FittedModel start) {
        return fit(series, spec);
    }

    /**
     * Fits another model to the series of {@code neighbour}, both afresh and from its estimates, and keeps the better.
     * A model that contains the neighbour thus never gets a lower likelihood.
     *
     * @throws ResiduaException if the model cannot be fitted to this series
     */
    default FittedModel fitBeside(FittedModel neighbour, ModelSpec spec) {
        FittedModel fresh = fit(neighbour.series(), spec);
        FittedModel continued = refit(neighbour.series(), spec, neighbour);
        boolean freshIsBetter = spec.method() == EstimationMethod.CSS
                ? fresh.sigma2() < continued.sigma2()
                : fresh.logLikelihood() > continued.logLikelihood();
        return freshIsBetter ? fresh : continued;
    }
}
