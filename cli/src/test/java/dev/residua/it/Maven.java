package dev.residua.it;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.OS;

/** Builds a project outside the reactor, which finds Residua only as installed artifacts. */
final class Maven {
    private Maven() {}

    static Run run(Path project, String... arguments) {
        assumeFalse(System.getProperty("maven.mode").equals("offline=true"), "an outside build downloads plugins");
        String cache = Path.of(System.getProperty("maven.cache")).toUri().toString();
        return Run.of(
                project,
                Map.of("RESIDUA_MAVEN_CACHE", cache, "MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"),
                Path.of(System.getProperty("maven.home"), "bin", OS.WINDOWS.isCurrentOs() ? "mvn.cmd" : "mvn"),
                List.of("--batch-mode", "--no-transfer-progress"),
                List.of("--global-settings", Sources.ROOT.resolve("cli/src/it/settings.xml")),
                "-Dmaven.repo.local=" + Sources.ROOT.resolve("cli/target/it-repository"),
                "-Dresidua.version=" + Sources.VERSION,
                List.of(arguments));
    }
}
