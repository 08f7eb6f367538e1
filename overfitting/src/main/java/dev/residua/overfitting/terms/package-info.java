/** A model's ARMA terms, roots and regressors, and the tests of adding or dropping one. Not exported. */
@NullMarked
package dev.residua.overfitting.terms;

import org.jspecify.annotations.NullMarked;
