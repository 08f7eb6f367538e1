/** What a report says, as plain blocks that any renderer can draw. Not exported. */
@NullMarked
package dev.residua.report.document;

import org.jspecify.annotations.NullMarked;
