/** Checks for missing and needless terms, the comparison of models, and the search for orders. */
@NullMarked
package dev.residua.overfitting;

import org.jspecify.annotations.NullMarked;
