/** What a series can share with a regressor that has no effect on it, and the model that tells the two apart. */
@NullMarked
package dev.residua.structure.spurious;

import org.jspecify.annotations.NullMarked;
