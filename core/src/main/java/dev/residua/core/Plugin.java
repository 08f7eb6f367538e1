package dev.residua.core;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The module or jar that supplied a check or an estimator. Immutable.
 *
 * @since 1.0
 */
public final class Plugin {
    private final String name;
    private final @Nullable String version;

    Plugin(String name, @Nullable String version) {
        this.name = name;
        this.version = version;
    }

    /** Returns the module's name or, without one, the jar's or the package's. */
    public String name() {
        return name;
    }

    /** Returns the version in the module descriptor or the manifest. */
    public Optional<String> version() {
        return Optional.ofNullable(version);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plugin that && name.equals(that.name) && Objects.equals(version, that.version);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, version);
    }

    @Override
    public String toString() {
        return version == null ? name : name + " " + version;
    }
}
