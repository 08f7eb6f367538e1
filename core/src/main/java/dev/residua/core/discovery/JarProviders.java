package dev.residua.core.discovery;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Finds the names of the providers in a jar. */
final class JarProviders {
    private static final String CLASS_SUFFIX = ".class";
    private static final String CORE_IN_CLASS_FILES = "dev/residua/core/";

    private JarProviders() {}

    /** Returns those that the module descriptor or {@code META-INF/services} declares for a service. */
    static Set<String> declared(JarFile jar, Class<?> service) throws IOException {
        Set<String> names = new TreeSet<>();
        ModuleDescriptor module = Origin.descriptor(jar);
        if (module != null) {
            module.provides().stream()
                    .filter(provides -> provides.service().equals(service.getName()))
                    .forEach(provides -> names.addAll(provides.providers()));
        }
        JarEntry entry = jar.getJarEntry("META-INF/services/" + service.getName());
        if (entry != null) {
            new String(bytes(jar, entry), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .forEach(names::add);
        }
        return names;
    }

    /** Returns a class that implements a service and is not among the declared ones. No code of the jar is run. */
    static Optional<String> undeclared(JarFile jar, ClassLoader loader, Set<String> declared) throws IOException {
        for (JarEntry entry : Collections.list(jar.entries())) {
            String file = entry.getName();
            // Searching the bytes is much cheaper than loading every class of a large library.
            if (file.endsWith(CLASS_SUFFIX)
                    && new String(bytes(jar, entry), StandardCharsets.ISO_8859_1).contains(CORE_IN_CLASS_FILES)) {
                String name =
                        file.substring(0, file.length() - CLASS_SUFFIX.length()).replace('/', '.');
                if (!declared.contains(name) && couldProvide(name, loader)) {
                    return Optional.of(name);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean couldProvide(String className, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            return Modifier.isPublic(type.getModifiers())
                    && !Modifier.isAbstract(type.getModifiers())
                    && Discovery.SERVICES.stream().anyMatch(service -> service.isAssignableFrom(type));
        } catch (ClassNotFoundException | LinkageError cannotBeLoaded) {
            return false;
        }
    }

    private static byte[] bytes(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return in.readAllBytes();
        }
    }
}
