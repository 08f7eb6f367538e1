/** Finds where the data are in a table, what each column is for, and how it is written. Not exported. */
@NullMarked
package dev.residua.io.layout;

import org.jspecify.annotations.NullMarked;
