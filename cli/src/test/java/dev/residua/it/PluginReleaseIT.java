package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps of docs/releasing.md, in a tree that holds one plugin and no other module. */
class PluginReleaseIT {
    private static final String NEXT = "1.999.0";

    @TempDir
    Path folder;

    private Path plugin;

    @BeforeEach
    void copyOnePlugin() throws IOException {
        Sources.copy(folder, ".mvn", ".config", "bom/pom.xml", "pom.xml", "whiteness");
        plugin = folder.resolve("whiteness");
    }

    @Test
    void isReleasedAloneAndRunsBesideTheOlderModules() throws IOException {
        bump();
        Path repository = folder.resolve("released");

        Maven.run(
                        plugin,
                        "deploy",
                        "-DskipTests",
                        "-Dmaven.install.skip",
                        "-DaltDeploymentRepository=test::" + repository.toUri())
                .succeeded();

        Path release = repository.resolve("dev/residua/residua-whiteness");
        String stem = NEXT + "/residua-whiteness-" + NEXT;
        assertThat(Sources.files(repository)).allMatch(file -> file.startsWith(release));
        assertThat(release.resolve(stem + ".pom")).exists();
        assertThat(release.resolve(stem + "-sources.jar")).exists();
        assertThat(release.resolve(stem + "-javadoc.jar")).exists();

        Installation installation = Installation.unpack(folder);
        Files.delete(installation.jarOf("whiteness"));
        Files.copy(release.resolve(stem + ".jar"), installation.home().resolve("lib/whiteness.jar"));
        assertThat(installation.residua("list").out())
                .contains("dev.residua.whiteness " + NEXT, "dev.residua.normality ")
                .containsOnlyOnce(NEXT);
    }

    @Test
    void cannotBeReleasedWithPartOfItsApiGone() throws IOException {
        bump();
        Sources.edit(
                plugin.resolve("src/main/java/dev/residua/whiteness/LjungBox.java"),
                "public (static LjungBox withDefaults)",
                "$1");

        Run build = Maven.run(plugin, "verify", "-Dmaven.test.skip", "-Dmaven.javadoc.skip");

        assertThat(build.status()).isNotZero();
        assertThat(build.out()).containsPattern("no longer true: .*LjungBox has static .* withDefaults\\(\\)");
    }

    @Test
    void cannotBeReleasedWithACheckRenamed() throws IOException {
        bump();
        Sources.edit(plugin.resolve("src/main/java/dev/residua/whiteness/LjungBox.java"), "\"ljung-box\"", "\"ljung\"");

        Run build = Maven.run(plugin, "verify", "-Dmaven.test.skip", "-Dmaven.javadoc.skip");

        assertThat(build.status()).isNotZero();
        assertThat(build.out()).contains("no longer true: check ljung-box has the option lags");
    }

    @Test
    void isRebuiltElsewhereToTheSameBytes() throws IOException {
        Maven.run(plugin, "package", "-Dmaven.test.skip").succeeded();

        assertThat(Sources.files(plugin.resolve("target")))
                .filteredOn(file -> file.getFileName().toString().endsWith(".jar"))
                .hasSize(3)
                .allSatisfy(
                        jar -> assertThat(jar).hasSameBinaryContentAs(Sources.ROOT.resolve(folder.relativize(jar))));
    }

    private void bump() throws IOException {
        String version = "(<artifactId>residua-whiteness</artifactId>\\s*<version>)[^<]+";
        Sources.edit(plugin.resolve("pom.xml"), version, "$1" + NEXT);
        Sources.edit(folder.resolve("bom/pom.xml"), version, "$1" + NEXT);
    }
}
