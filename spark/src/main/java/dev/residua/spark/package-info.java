/** Diagnoses the series of a Spark {@code Dataset}. Start at {@link dev.residua.spark.SparkDiagnostics}. */
@NullMarked
package dev.residua.spark;

import org.jspecify.annotations.NullMarked;
