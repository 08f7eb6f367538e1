/** Decides what a document shows of a result, and in which order. Not exported. */
@NullMarked
package dev.residua.report.outline;

import org.jspecify.annotations.NullMarked;
