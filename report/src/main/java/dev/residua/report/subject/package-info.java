/** The kinds of result, each of which gives a document, JSON, a table and a row for a batch. Not exported. */
@NullMarked
package dev.residua.report.subject;

import org.jspecify.annotations.NullMarked;
