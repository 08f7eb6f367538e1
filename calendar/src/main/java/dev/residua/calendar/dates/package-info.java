/** Cycles, festivals and runs of days, and the observations that they fall in. */
@NullMarked
package dev.residua.calendar.dates;

import org.jspecify.annotations.NullMarked;
