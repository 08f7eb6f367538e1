/** The public holidays of countries, states and exchanges. */
@NullMarked
package dev.residua.calendar.regions;

import org.jspecify.annotations.NullMarked;
