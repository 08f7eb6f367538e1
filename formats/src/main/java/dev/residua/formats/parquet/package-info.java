/** Reads and writes Parquet. Apache Parquet codes the values, and this package replaces its file layer, which needs Hadoop. Not exported. */
@NullMarked
package dev.residua.formats.parquet;

import org.jspecify.annotations.NullMarked;
