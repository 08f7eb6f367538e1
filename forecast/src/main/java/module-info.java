import org.jspecify.annotations.NullMarked;

/** Checks of forecast errors and of backtests, forecast tables, and the comparison of two models' forecasts. */
@NullMarked
@SuppressWarnings("requires-automatic") // Commons Math 3 has no module descriptor.
module dev.residua.forecast {
    requires transitive dev.residua.core;
    requires com.google.common;
    requires commons.math3;

    exports dev.residua.forecast;

    provides dev.residua.core.check.DiagnosticCheck with
            dev.residua.forecast.ForecastError,
            dev.residua.forecast.ForecastHistory,
            dev.residua.forecast.LatestValue,
            dev.residua.forecast.backtest.ErrorCorrelation,
            dev.residua.forecast.backtest.ForecastBias,
            dev.residua.forecast.backtest.IntervalCoverage,
            dev.residua.forecast.backtest.NaiveBenchmark;
}
