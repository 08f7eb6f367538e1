/** The {@code residua} command: options in, reports out. */
@NullMarked
package dev.residua.cli;

import org.jspecify.annotations.NullMarked;
