/** Running the checks on a model, and judging their p-values together. Not exported. */
@NullMarked
package dev.residua.core.calibration;

import org.jspecify.annotations.NullMarked;
