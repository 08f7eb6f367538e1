package dev.residua.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.common.io.Resources;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelEstimator;
import dev.residua.core.model.RegressorProvider;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Verifies how a plugin declares its services.
 *
 * @since 1.0
 */
public final class Services {
    private Services() {}

    /**
     * Verifies that a plugin's {@code provides} lines and its {@code META-INF/services} name the same classes, so that it
     * works on the module path and the class path alike, and that its checks load and have distinct ids.
     *
     * @param member any class of the plugin
     * @return the ids of its checks, in the order of {@code provides}
     * @throws AssertionError if it does not hold
     */
    public static List<String> verify(Class<?> member) {
        try {
            ModuleDescriptor module = descriptor(member);
            assertFalse(module.provides().isEmpty(), module.name() + " provides nothing");
            for (Class<?> service : List.of(DiagnosticCheck.class, ModelEstimator.class, RegressorProvider.class)) {
                assertEquals(
                        new TreeSet<>(provided(module, service)),
                        listed(member.getClassLoader(), module, service),
                        "META-INF/services/" + service.getName() + " differs from the provides line of "
                                + module.name());
            }
            List<String> ids = new ArrayList<>();
            for (String name : provided(module, DiagnosticCheck.class)) {
                Class<?> type = Class.forName(name, true, member.getClassLoader());
                String id = type.asSubclass(DiagnosticCheck.class)
                        .getConstructor()
                        .newInstance()
                        .info()
                        .id();
                assertFalse(ids.contains(id), "two checks have the id " + id);
                ids.add(id);
            }
            return List.copyOf(ids);
        } catch (IOException | URISyntaxException | ReflectiveOperationException e) {
            throw new AssertionError("the plugin of " + member.getName() + " cannot be loaded: " + e, e);
        }
    }

    private static ModuleDescriptor descriptor(Class<?> member) throws URISyntaxException {
        Path location = Path.of(
                member.getProtectionDomain().getCodeSource().getLocation().toURI());
        return ModuleFinder.of(location).findAll().stream()
                .map(reference -> reference.descriptor())
                .filter(module -> !module.isAutomatic())
                .findFirst()
                .orElseThrow(() -> new AssertionError(location + " has no module-info.class"));
    }

    private static List<String> provided(ModuleDescriptor module, Class<?> service) {
        return module.provides().stream()
                .filter(provides -> provides.service().equals(service.getName()))
                .flatMap(provides -> provides.providers().stream())
                .toList();
    }

    /** Build tools may keep resources apart from classes, so the plugin's entries are known by their package. */
    private static Set<String> listed(ClassLoader loader, ModuleDescriptor module, Class<?> service)
            throws IOException {
        Set<String> names = new TreeSet<>();
        for (URL file : Collections.list(loader.getResources("META-INF/services/" + service.getName()))) {
            for (String line : Resources.readLines(file, StandardCharsets.UTF_8)) {
                String name = line.replaceFirst("#.*", "").strip();
                if (module.packages().contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
                    names.add(name);
                }
            }
        }
        return names;
    }
}
