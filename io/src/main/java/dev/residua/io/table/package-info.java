/**
 * The service through which a jar adds a format of tables.
 *
 * @since 1.2.0
 */
@NullMarked
package dev.residua.io.table;

import org.jspecify.annotations.NullMarked;
