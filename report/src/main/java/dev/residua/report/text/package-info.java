/** Renders a document as plain text or Markdown. Not exported. */
@NullMarked
package dev.residua.report.text;

import org.jspecify.annotations.NullMarked;
