/** Running work in parallel, and surviving the failure of a plugin's code. Not exported. */
@NullMarked
package dev.residua.core.task;

import org.jspecify.annotations.NullMarked;
