/** Runs checks and gives one verdict. Start at {@link dev.residua.core.Diagnostics}. */
@NullMarked
package dev.residua.core;

import org.jspecify.annotations.NullMarked;
