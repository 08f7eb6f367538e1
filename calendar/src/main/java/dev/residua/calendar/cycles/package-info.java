/** Tests for cycles, and the choice of harmonics. */
@NullMarked
package dev.residua.calendar.cycles;

import org.jspecify.annotations.NullMarked;
