package dev.residua.core.discovery;

import dev.residua.core.task.Log;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a provider comes from, as its module descriptor and manifest tell.
 *
 * @param builtFor the version of core that it was compiled against, if recorded
 */
record Origin(Source plugin, @Nullable String builtFor) {
    /** The SPI's version is core's major and minor version. */
    static final String SPI_VERSION = "1.2";

    private static final String CORE_MODULE = "dev.residua.core";
    private static final Pattern MAJOR_MINOR = Pattern.compile("(\\d{1,4})(?:\\.(\\d{1,4}))?");

    static Origin of(Class<?> provider) {
        CodeSource source = provider.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        try {
            if (location != null
                    && location.getProtocol().equals("file")
                    && Files.isRegularFile(Path.of(location.toURI()))) {
                try (JarFile jar = new JarFile(Path.of(location.toURI()).toFile())) {
                    return of(jar);
                }
            }
        } catch (IOException | URISyntaxException | RuntimeException e) {
            Log.debug("cannot read the jar of " + provider.getName(), e);
        }
        return of(provider.getModule().getDescriptor(), new Attributes(), provider.getPackageName());
    }

    static Origin of(JarFile jar) throws IOException {
        Manifest manifest = jar.getManifest();
        return of(
                descriptor(jar),
                manifest == null ? new Attributes() : manifest.getMainAttributes(),
                String.valueOf(Path.of(jar.getName()).getFileName()));
    }

    static @Nullable ModuleDescriptor descriptor(JarFile jar) throws IOException {
        JarEntry entry = jar.getJarEntry("module-info.class");
        if (entry == null) {
            return null;
        }
        try (InputStream in = jar.getInputStream(entry)) {
            return ModuleDescriptor.read(in);
        }
    }

    private static Origin of(@Nullable ModuleDescriptor module, Attributes manifest, String fallbackName) {
        String name = Objects.requireNonNullElse(manifest.getValue("Automatic-Module-Name"), fallbackName);
        String version = manifest.getValue(Attributes.Name.IMPLEMENTATION_VERSION);
        String builtFor = manifest.getValue("Residua-SPI-Version");
        if (module != null) {
            name = module.name();
            version = module.rawVersion().orElse(version);
            for (ModuleDescriptor.Requires required : module.requires()) {
                if (builtFor == null && required.name().equals(CORE_MODULE)) {
                    builtFor = required.rawCompiledVersion().orElse(null);
                }
            }
        }
        return new Origin(new Source(name, version), builtFor);
    }

    /** Returns why the plugin cannot be used with this core, if it cannot. */
    Optional<String> refusal() {
        if (builtFor == null || rank(builtFor) <= rank(SPI_VERSION)) {
            return Optional.empty();
        }
        return Optional.of(plugin + " was refused: it was built for version " + builtFor
                + " of the Residua SPI, which is newer than " + SPI_VERSION
                + ". Upgrade Residua, or use an older plugin.");
    }

    private static int rank(String version) {
        Matcher parts = MAJOR_MINOR.matcher(version.strip());
        if (!parts.lookingAt()) {
            return 0;
        }
        return 10_000 * Integer.parseInt(parts.group(1))
                + Integer.parseInt(Objects.requireNonNullElse(parts.group(2), "0"));
    }
}
