/** What further regressors would add to a fitted model. */
@NullMarked
package dev.residua.calendar.gls;

import org.jspecify.annotations.NullMarked;
