/** What the author of a check tests it with. Start at {@link dev.residua.testkit.CheckKit}. */
@NullMarked
package dev.residua.testkit;

import org.jspecify.annotations.NullMarked;
