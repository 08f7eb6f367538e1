/** Rows and cells as text, what one cell holds, and the limits on their size. Not exported. */
@NullMarked
package dev.residua.io.cells;

import org.jspecify.annotations.NullMarked;
