/** Checks that the model suits a series that cannot take every value. */
@NullMarked
package dev.residua.bounds;

import org.jspecify.annotations.NullMarked;
