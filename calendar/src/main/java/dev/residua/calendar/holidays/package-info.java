/** Tests for days that recur by a calendar rule, and the choice of their regressors. */
@NullMarked
package dev.residua.calendar.holidays;

import org.jspecify.annotations.NullMarked;
