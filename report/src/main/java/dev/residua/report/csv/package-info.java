/** Renders a table as CSV. Not exported. */
@NullMarked
package dev.residua.report.csv;

import org.jspecify.annotations.NullMarked;
