/** The ways of writing a file that a reader infers, and can be told where a file is ambiguous. */
@NullMarked
package dev.residua.io.dialect;

import org.jspecify.annotations.NullMarked;
