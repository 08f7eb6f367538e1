/** The parts of {@code ModelComparison}. Not exported. */
@NullMarked
package dev.residua.overfitting.comparison;

import org.jspecify.annotations.NullMarked;
