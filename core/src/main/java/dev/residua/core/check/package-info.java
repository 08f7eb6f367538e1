/** The service that plugins implement. Start at {@link dev.residua.core.check.DiagnosticCheck}. */
@NullMarked
package dev.residua.core.check;

import org.jspecify.annotations.NullMarked;
