package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageCycleTest {
    private static final Path ROOT = Path.of("src/main/java/dev/residua/core");

    /** Each may use only those before it. The root package comes last. */
    private static final List<String> LAYERS = List.of(
            "text",
            "task",
            "math",
            "series",
            "shocks",
            "model",
            "score",
            "exhibit",
            "check",
            "discovery",
            "calibration",
            "choice",
            "advice");

    private static final Pattern IMPORT = Pattern.compile("import (?:static )?dev\\.residua\\.core\\.(\\w+)");

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    /** Every layer throws the exception of the root package, which was released there and uses nothing. */
    @Test
    void noPackageImportsALaterOneOrTheRoot() throws IOException {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            List<String> allowed = new ArrayList<>(LAYERS.subList(0, layer + 1));
            allowed.add("ResiduaException");
            for (Path file : filesIn(ROOT.resolve(LAYERS.get(layer)))) {
                assertThat(IMPORT.matcher(Files.readString(file)).results().map(found -> found.group(1)))
                        .as(file.toString())
                        .isSubsetOf(allowed);
            }
        }
    }

    @Test
    void theRootHoldsOnlyTheLayersAndExportedTypes() throws IOException {
        for (Path file : filesIn(ROOT)) {
            String name = file.getFileName().toString();
            if (Files.isDirectory(file)) {
                assertThat(LAYERS).contains(name);
            } else if (!name.equals("package-info.java")) {
                assertThat(Files.readString(file)).as(name).containsPattern("(?m)^public ");
            }
        }
    }
}
