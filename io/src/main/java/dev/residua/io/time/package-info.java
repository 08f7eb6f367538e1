/** Infers the frequency of times, and places rows on an evenly spaced axis. Not exported. */
@NullMarked
package dev.residua.io.time;

import org.jspecify.annotations.NullMarked;
