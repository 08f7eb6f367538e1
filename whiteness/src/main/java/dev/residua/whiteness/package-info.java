/** Checks for dependence left in the residuals. Each class is one check. */
@NullMarked
package dev.residua.whiteness;

import org.jspecify.annotations.NullMarked;
