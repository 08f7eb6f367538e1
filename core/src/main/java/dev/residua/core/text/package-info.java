/** Text that several of core's packages write. Not exported. */
@NullMarked
package dev.residua.core.text;

import org.jspecify.annotations.NullMarked;
