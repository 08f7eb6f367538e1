/** Tables of past forecasts: their columns, their times, and the backtests that they hold. */
@NullMarked
package dev.residua.io.backtest;

import org.jspecify.annotations.NullMarked;
