/** Checks for holidays and long cycles. The plugin's regressors are made by name, with {@code Regressor.parse}. */
@NullMarked
package dev.residua.calendar;

import org.jspecify.annotations.NullMarked;
