/** Makes the two passes over a file, and builds each series from its rows. Not exported. */
@NullMarked
package dev.residua.io.series;

import org.jspecify.annotations.NullMarked;
