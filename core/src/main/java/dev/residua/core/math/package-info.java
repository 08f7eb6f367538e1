/** The numerical tools that checks share. */
@NullMarked
package dev.residua.core.math;

import org.jspecify.annotations.NullMarked;
