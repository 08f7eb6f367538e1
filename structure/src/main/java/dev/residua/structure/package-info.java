/** Checks that one linear model holds throughout the series. Each class is one check. */
@NullMarked
package dev.residua.structure;

import org.jspecify.annotations.NullMarked;
