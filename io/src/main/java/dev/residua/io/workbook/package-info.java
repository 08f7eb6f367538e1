/** Reads the cells of an .xlsx workbook as a table. Not exported. */
@NullMarked
package dev.residua.io.workbook;

import org.jspecify.annotations.NullMarked;
