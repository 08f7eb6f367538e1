import org.jspecify.annotations.NullMarked;

/** Checks of forecast errors, forecast tables, and the comparison of two models' forecasts. */
@NullMarked
module dev.residua.forecast {
    requires transitive dev.residua.core;

    exports dev.residua.forecast;
}
