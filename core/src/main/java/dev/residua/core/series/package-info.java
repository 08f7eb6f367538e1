/** Series, their dates, and residuals. Indices are 0-based; a gap is {@code NaN}. */
@NullMarked
package dev.residua.core.series;

import org.jspecify.annotations.NullMarked;
