/** Reads the workbooks of Excel 97 to 2003 from the records that Apache POI parses. Not exported. */
@NullMarked
package dev.residua.formats.xls;

import org.jspecify.annotations.NullMarked;
