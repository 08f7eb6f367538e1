/** Turns the layouts that publishers use into one table with a row for each observation. Not exported. */
@NullMarked
package dev.residua.io.shapes;

import org.jspecify.annotations.NullMarked;
