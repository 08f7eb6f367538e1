/** The search for orders behind {@code OrderSearch}. Not exported. */
@NullMarked
package dev.residua.overfitting.search;

import org.jspecify.annotations.NullMarked;
