package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackageCycleTest {
    /** Each may use only those before it. The root package, which joins them all, lends them its exception. */
    private static final List<String> LAYERS =
            List.of("text", "math", "series", "shocks", "model", "exhibit", "check", "choice");

    @Test
    void noPackageImportsALaterOne() throws IOException {
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/residua/core", LAYERS.get(layer)))) {
                for (Path file : files.toList()) {
                    for (String later : LAYERS.subList(layer + 1, LAYERS.size())) {
                        assertThat(Files.readString(file))
                                .as(file.toString())
                                .doesNotContain("import dev.residua.core." + later + ".");
                    }
                }
            }
        }
    }
}
