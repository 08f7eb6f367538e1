/** Checks of forecast errors, forecast tables, and the comparison of two models' forecasts. */
@NullMarked
package dev.residua.forecast;

import org.jspecify.annotations.NullMarked;
