/** Turns a fitted model into sentences about the data, each with a figure and its interval. Not exported. */
@NullMarked
package dev.residua.report.effects;

import org.jspecify.annotations.NullMarked;
