/** The regressors that the checks' remedies add. */
@NullMarked
package dev.residua.structure.regressors;

import org.jspecify.annotations.NullMarked;
