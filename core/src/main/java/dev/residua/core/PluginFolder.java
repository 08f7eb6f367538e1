package dev.residua.core;

import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.model.ModelEstimator;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Loads the providers that the jars of a folder declare, in a module descriptor or in {@code META-INF/services}. */
final class PluginFolder {
    private static final List<String> SERVICES =
            List.of(DiagnosticCheck.class.getName(), ModelEstimator.class.getName());

    private PluginFolder() {}

    static void load(Path folder, Discovery discovery) {
        if (!Files.isDirectory(folder)) {
            throw new ResiduaException("the plugin folder " + folder + " does not exist");
        }
        List<Path> jars;
        List<URL> urls = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            jars = files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
            }
        } catch (IOException e) {
            throw new ResiduaException("cannot read the plugin folder " + folder + ": " + e.getMessage(), e);
        }
        // One loader for the folder lets a plugin use library jars beside it. It lives as long as its checks do.
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), DiagnosticCheck.class.getClassLoader());
        for (Path path : jars) {
            try (JarFile jar = new JarFile(path.toFile())) {
                Origin origin = Origin.of(jar);
                for (String provider : providers(jar)) {
                    discovery.add(provider, origin, () -> instantiate(Class.forName(provider, true, loader)));
                }
            } catch (IOException | RuntimeException e) {
                discovery.report(path.getFileName() + " failed to load", e);
            }
        }
    }

    private static Set<String> providers(JarFile jar) throws IOException {
        Set<String> names = new TreeSet<>();
        ModuleDescriptor module = Origin.descriptor(jar);
        if (module != null) {
            module.provides().stream()
                    .filter(provides -> SERVICES.contains(provides.service()))
                    .forEach(provides -> names.addAll(provides.providers()));
        }
        for (String service : SERVICES) {
            JarEntry entry = jar.getJarEntry("META-INF/services/" + service);
            if (entry != null) {
                try (InputStream in = jar.getInputStream(entry)) {
                    new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .forEach(names::add);
                }
            }
        }
        return names;
    }

    private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        try {
            return type.getMethod("provider").invoke(null);
        } catch (NoSuchMethodException noFactory) {
            return type.getConstructor().newInstance();
        }
    }
}
