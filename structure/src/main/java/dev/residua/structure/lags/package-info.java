/** The cross-correlations behind {@code regressor-lags}, and the search for its remedy. */
@NullMarked
package dev.residua.structure.lags;

import org.jspecify.annotations.NullMarked;
