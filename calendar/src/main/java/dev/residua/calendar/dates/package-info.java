/** Which days are holidays, and which observations they fall in. */
@NullMarked
package dev.residua.calendar.dates;

import org.jspecify.annotations.NullMarked;
