package dev.residua.core.discovery;

import org.jspecify.annotations.Nullable;

/** The module or jar that supplied a provider. */
public record Source(String name, @Nullable String version) {
    @Override
    public String toString() {
        return version == null ? name : name + " " + version;
    }
}
