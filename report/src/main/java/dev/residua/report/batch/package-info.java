/** Collects, ranks and joins the results of many series. Not exported. */
@NullMarked
package dev.residua.report.batch;

import org.jspecify.annotations.NullMarked;
