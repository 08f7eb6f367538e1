/**
 * {@link dev.residua.io.SeriesReader} turns files, as people save them, into series.
 *
 * <p>Inside, {@code formats}, {@code workbook} and {@code json} turn bytes into rows, {@code shapes} rearranges them to
 * one row an observation, {@code layout} finds the data and the role of each column, and
 * {@code series} collects each series' rows and lays them on an axis from {@code time}. All use {@code cells}.
 */
@NullMarked
package dev.residua.io;

import org.jspecify.annotations.NullMarked;
