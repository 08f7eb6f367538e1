package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher at the root builds. A script stands in for Maven, and makes a command that echoes its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo build >>../builds
            echo "Maven speaks"
            sleep 0.2
            [ ! -e core/src/main/broken ] || exit 1
            mkdir -p cli/target/quick/launcher/bin
            cd cli/target/quick/launcher/bin
            echo 'printf "<%s>" "$@"' >residua
            chmod +x residua
            """;

    @TempDir
    Path folder;

    private Path tree;

    @BeforeEach
    void layOutASourceTree() throws IOException {
        tree = folder.resolve("source tree");
        Sources.copy(tree, "residua", "pom.xml", "core/pom.xml", "core/src/main", "cli/src/dist");
        Files.createSymbolicLink(folder.resolve("link"), Path.of("source tree/residua"));
        assertThat(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true))
                .isTrue();
    }

    @Test
    void buildsOnceForTwoThatStartTogetherAndOnlySaysSoOnStandardError() throws IOException {
        CompletableFuture<Run> other = CompletableFuture.supplyAsync(this::launch);

        assertThat(List.of(launch(), other.join())).map(Run::out).containsOnly("<check><a file>");
        assertThat(launch()).isEqualTo(new Run(0, "<check><a file>", ""));
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void buildsAgainAfterASourceIsEditedOrDeleted() throws IOException {
        Path source = tree.resolve("core/src/main/java/module-info.java");
        launch();

        Files.writeString(source, "edited");
        assertThat(launch().err()).contains("building");
        Files.delete(source);
        assertThat(launch().err()).contains("building");
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void showsAFailedBuildAndDoesNotRunTheOldOne() throws IOException {
        launch();
        Files.createFile(tree.resolve("core/src/main/broken"));

        Run run = launch();

        assertThat(run.status()).isEqualTo(70);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Maven speaks", "the build failed");
    }

    private Run launch() {
        return Run.of(folder, Map.of("PATH", folder + ":" + System.getenv("PATH")), "./link", "check", "a file");
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }
}
