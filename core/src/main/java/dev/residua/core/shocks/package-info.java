/** Models of the variance and the tails of residuals, in units of their mean square. Not exported. */
@NullMarked
package dev.residua.core.shocks;

import org.jspecify.annotations.NullMarked;
