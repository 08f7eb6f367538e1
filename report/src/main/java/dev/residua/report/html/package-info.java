/** Renders a document as one self-contained page. Not exported. */
@NullMarked
package dev.residua.report.html;

import org.jspecify.annotations.NullMarked;
