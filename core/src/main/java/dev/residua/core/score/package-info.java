/** The one score by which models are compared, and the thresholds that go with it. Not exported. */
@NullMarked
package dev.residua.core.score;

import org.jspecify.annotations.NullMarked;
