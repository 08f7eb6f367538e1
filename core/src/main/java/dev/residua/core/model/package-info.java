/** Regression with seasonal ARIMA errors: how a model is specified, and what a fitted one offers. */
@NullMarked
package dev.residua.core.model;

import org.jspecify.annotations.NullMarked;
