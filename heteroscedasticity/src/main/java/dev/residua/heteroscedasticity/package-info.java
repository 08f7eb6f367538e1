/** Checks that the variance of the residuals is constant. Each class is one check. */
@NullMarked
package dev.residua.heteroscedasticity;

import org.jspecify.annotations.NullMarked;
