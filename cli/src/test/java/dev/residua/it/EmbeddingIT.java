package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingIT {
    @ParameterizedTest
    @ValueSource(strings = {"embedding", "jdemetra"})
    void theExampleHostsBuildAndPassTheirTests(String example, @TempDir Path folder) throws IOException {
        Sources.copy(folder, "examples");

        Run build = Maven.run(folder.resolve("examples/" + example), "verify").succeeded();

        assertThat(build.out()).containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0");
    }
}
