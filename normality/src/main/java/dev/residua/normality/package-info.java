/** Checks that the residuals are Gaussian. None of them looks at time, so gaps are simply left out. */
@NullMarked
package dev.residua.normality;

import org.jspecify.annotations.NullMarked;
