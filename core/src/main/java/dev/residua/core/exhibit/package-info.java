/** Tables and charts as plain data, which any renderer can draw. */
@NullMarked
package dev.residua.core.exhibit;

import org.jspecify.annotations.NullMarked;
