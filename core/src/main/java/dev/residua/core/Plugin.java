package dev.residua.core;

import dev.residua.core.discovery.Source;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The module or jar that supplied a check or an estimator. Immutable.
 *
 * @since 1.0
 */
public final class Plugin {
    private final Source source;

    Plugin(Source source) {
        this.source = source;
    }

    /** Returns the module's name or, without one, the jar's or the package's. */
    public String name() {
        return source.name();
    }

    /** Returns the version in the module descriptor or the manifest. */
    public Optional<String> version() {
        return Optional.ofNullable(source.version());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plugin that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    @Override
    public String toString() {
        return source.toString();
    }
}
