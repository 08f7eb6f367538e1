/** The stored form of a fitted model. */
@NullMarked
package dev.residua.io.saved;

import org.jspecify.annotations.NullMarked;
