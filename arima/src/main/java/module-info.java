import org.jspecify.annotations.NullMarked;

/** Estimates regressions with seasonal ARIMA errors. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module dev.residua.arima {
    requires transitive dev.residua.core;
    requires commons.math3;

    exports dev.residua.arima;

    provides dev.residua.core.model.ModelEstimator with
            dev.residua.arima.ArimaEstimator;
}
