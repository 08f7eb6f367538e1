package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
    private static final String SERVICES = "META-INF/services/" + DiagnosticCheck.class.getName();

    @TempDir
    Path folder;

    public static class Sound implements DiagnosticCheck {
        @Override
        public CheckInfo info() {
            return Checks.info("sound").build();
        }

        @Override
        public CheckResult evaluate(CheckContext context) {
            return CheckResult.builder("fine").build();
        }
    }

    public static class Twin extends Sound {}

    public static class Unconstructable extends Sound {
        public Unconstructable() {
            throw new IllegalStateException("no licence");
        }
    }

    private static String mixedProviders() {
        return String.join(
                "\n",
                "com.example.Absent",
                Unconstructable.class.getName(),
                Twin.class.getName(),
                Sound.class.getName());
    }

    private static void assertOnlyTheSoundOneLoads(Catalog catalog) {
        assertThat(catalog.checks()).extracting(CheckInfo::id).containsExactly("sound");
        assertThat(catalog.check("sound")).isExactlyInstanceOf(Sound.class);
        assertThat(catalog.problems())
                .hasSize(3)
                .anyMatch(problem -> problem.contains("com.example.Absent"))
                .anyMatch(problem -> problem.contains("Unconstructable") && problem.contains("no licence"))
                .anyMatch(problem -> problem.contains("Twin") && problem.contains("repeats the id 'sound'"));
    }

    private Path jar(String providers, String spiVersion) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, "3.1.4");
        manifest.getMainAttributes().putValue("Residua-SPI-Version", spiVersion);
        Path jar = folder.resolve("extra.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
            out.putNextEntry(new JarEntry(SERVICES));
            out.write(providers.getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }

    @Test
    void brokenProvidersOnAClassPathAreReportedByName() throws IOException {
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {jar(mixedProviders(), "1.0").toUri().toURL()},
                getClass().getClassLoader())) {
            assertOnlyTheSoundOneLoads(Diagnostics.discover(loader).catalog());
        }
    }

    @Test
    void brokenProvidersInAFolderAreReportedByName() throws IOException {
        jar(mixedProviders(), "1.0");
        Catalog catalog = Diagnostics.of().withPlugins(folder).catalog();
        assertOnlyTheSoundOneLoads(catalog);
        assertThat(catalog.pluginOf("sound")).hasToString("extra.jar 3.1.4");
    }

    @Test
    void aNewerSpiAndADamagedJarAreRefused() throws IOException {
        jar(Sound.class.getName(), "1.99");
        Files.writeString(folder.resolve("damaged.jar"), "not a jar");
        Catalog catalog = Diagnostics.of().withPlugins(folder).catalog();
        assertThat(catalog.checks()).isEmpty();
        assertThat(catalog.problems())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("damaged.jar failed to load"),
                        second -> assertThat(second).contains("extra.jar 3.1.4 was refused", "version 1.99"));
    }
}
