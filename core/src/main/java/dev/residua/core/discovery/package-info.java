/** Finding plugins, and keeping what they provide. Not exported. */
@NullMarked
package dev.residua.core.discovery;

import org.jspecify.annotations.NullMarked;
