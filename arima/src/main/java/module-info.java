import org.jspecify.annotations.NullMarked;

/** Estimates regressions with seasonal ARIMA errors. */
@NullMarked
module dev.residua.arima {
    requires transitive dev.residua.core;

    exports dev.residua.arima;

    provides dev.residua.core.model.ModelEstimator with
            dev.residua.arima.ArimaEstimator;
}
