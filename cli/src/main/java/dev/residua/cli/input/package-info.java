/** Turns files as people save them into series: bytes, then rows, then columns with roles, then values on a time axis. */
@NullMarked
package dev.residua.cli.input;

import org.jspecify.annotations.NullMarked;
