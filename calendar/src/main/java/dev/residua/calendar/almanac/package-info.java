/** The calendars that follow the sun and the moon. */
@NullMarked
package dev.residua.calendar.almanac;

import org.jspecify.annotations.NullMarked;
