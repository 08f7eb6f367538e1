/** The regressors, and the providers that read their names. */
@NullMarked
package dev.residua.calendar.regressors;

import org.jspecify.annotations.NullMarked;
