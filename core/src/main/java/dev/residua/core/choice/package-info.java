/** Choosing a model and improving one. Not exported: {@code Diagnostics} is the way in. */
@NullMarked
package dev.residua.core.choice;

import org.jspecify.annotations.NullMarked;
