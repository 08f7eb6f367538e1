/** The curves and dated changes that the effect of a column may have. */
@NullMarked
package dev.residua.structure.shapes;

import org.jspecify.annotations.NullMarked;
