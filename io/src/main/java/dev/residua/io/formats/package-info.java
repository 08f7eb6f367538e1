/** Turns the bytes of each kind of file into a table of rows. Not exported. */
@NullMarked
package dev.residua.io.formats;

import org.jspecify.annotations.NullMarked;
