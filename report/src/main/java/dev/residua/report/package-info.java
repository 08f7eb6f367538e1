/**
 * {@link dev.residua.report.Report} writes one result, and {@link dev.residua.report.BatchWriter} many.
 *
 * <p>Inside, each kind of result is a subject that outlines itself as a document of plain blocks, and each format for
 * people renders any document. Nothing here knows a check by name.
 */
@NullMarked
package dev.residua.report;

import org.jspecify.annotations.NullMarked;
