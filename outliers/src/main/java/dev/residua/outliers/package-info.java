/** Checks for outliers and level shifts. Start at {@link dev.residua.outliers.OutlierSearch}. */
@NullMarked
package dev.residua.outliers;

import org.jspecify.annotations.NullMarked;
