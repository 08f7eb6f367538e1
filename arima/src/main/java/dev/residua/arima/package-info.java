/** Exact maximum likelihood and conditional least squares. See {@link dev.residua.arima.ArimaEstimator}. */
@NullMarked
package dev.residua.arima;

import org.jspecify.annotations.NullMarked;
