/** Finds the table in a JSON document. Not exported. */
@NullMarked
package dev.residua.io.json;

import org.jspecify.annotations.NullMarked;
