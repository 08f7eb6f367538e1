/** Tracing failed checks to their causes, and measuring what each remedy gains. Not exported. */
@NullMarked
package dev.residua.core.advice;

import org.jspecify.annotations.NullMarked;
