package dev.residua.core.discovery;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.task.Threads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Loads the providers that one jar declares, or all the jars of a folder. */
public final class PluginFolder {
    private final Discovery discovery;
    private final ClassLoader loader;
    private final Set<String> declared = new HashSet<>();
    private final List<Path> withoutServices = new ArrayList<>();

    private PluginFolder(Discovery discovery, ClassLoader loader) {
        this.discovery = discovery;
        this.loader = loader;
    }

    public static void load(Path place, Discovery discovery) {
        List<Path> jars;
        List<URL> urls = new ArrayList<>();
        try {
            jars = jarsAt(place);
            for (Path jar : jars) {
                urls.add(jar.toUri().toURL());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ResiduaException("cannot read the plugin folder " + place + ": " + e.getMessage(), e);
        }
        // One loader for the folder lets a plugin use library jars beside it. It lives as long as its checks do.
        ClassLoader loader = new URLClassLoader(urls.toArray(URL[]::new), DiagnosticCheck.class.getClassLoader());
        PluginFolder folder = new PluginFolder(discovery, loader);
        jars.forEach(folder::loadProviders);
        folder.withoutServices.forEach(folder::reportUnlessLibrary);
    }

    private static List<Path> jarsAt(Path place) throws IOException {
        if (Files.isDirectory(place)) {
            try (Stream<Path> files = Files.list(place)) {
                return files.filter(PluginFolder::isNamedAsJar).sorted().toList();
            }
        }
        if (!Files.exists(place)) {
            throw new ResiduaException(
                    "the plugin " + (isNamedAsJar(place) ? "jar " : "folder ") + place + " does not exist");
        }
        if (!isNamedAsJar(place) || !Files.isRegularFile(place)) {
            throw new ResiduaException("plugins come in a .jar file or a folder of them, and " + place + " is neither");
        }
        return List.of(place);
    }

    private static boolean isNamedAsJar(Path file) {
        return file.toString().endsWith(".jar");
    }

    private void loadProviders(Path path) {
        try (JarFile jar = new JarFile(path.toFile())) {
            Origin origin = Origin.of(jar);
            boolean providesAny = false;
            for (Class<?> service : Discovery.SERVICES) {
                for (String provider : JarProviders.declared(jar, service)) {
                    providesAny = true;
                    declared.add(provider);
                    discovery.add(service, provider, origin, () -> instantiate(Class.forName(provider, true, loader)));
                }
            }
            if (!providesAny) {
                withoutServices.add(path);
            }
        } catch (IOException | RuntimeException e) {
            reportUnreadable(path, e);
        }
    }

    /** A jar counts as a library if it lies beside a plugin and holds no provider that was left undeclared. */
    private void reportUnlessLibrary(Path path) {
        try (JarFile jar = new JarFile(path.toFile())) {
            Optional<String> forgotten = JarProviders.undeclared(jar, loader, declared);
            if (forgotten.isPresent() || declared.isEmpty()) {
                String name = String.valueOf(path.getFileName());
                String advice = forgotten
                        .map(provider -> ": name " + provider + " in module-info.java or META-INF/services")
                        .orElse("");
                discovery.report(new Problem(
                        Problem.Kind.IDLE_JAR,
                        name,
                        name + " declares no service of Residua, so nothing was loaded from it" + advice));
            }
        } catch (IOException | RuntimeException e) {
            reportUnreadable(path, e);
        }
    }

    private void reportUnreadable(Path path, Exception failure) {
        Threads.checkNotInterrupted();
        String name = String.valueOf(path.getFileName());
        discovery.report(Problem.Kind.LOST_CHECK, name, name + " failed to load", failure);
    }

    private static Object instantiate(Class<?> type) throws ReflectiveOperationException {
        try {
            return type.getMethod("provider").invoke(null);
        } catch (NoSuchMethodException noFactory) {
            return type.getConstructor().newInstance();
        }
    }
}
