/** The score statistics behind the checks, and their distributions. */
@NullMarked
package dev.residua.structure.scores;

import org.jspecify.annotations.NullMarked;
