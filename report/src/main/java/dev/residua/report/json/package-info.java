/** Builds and writes the JSON that {@code report.schema.json} describes. Not exported. */
@NullMarked
package dev.residua.report.json;

import org.jspecify.annotations.NullMarked;
