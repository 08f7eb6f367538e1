/** The checks of a backtest, and the tests that allow for forecasts that overlap. */
@NullMarked
package dev.residua.forecast.backtest;

import org.jspecify.annotations.NullMarked;
