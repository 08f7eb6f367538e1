package dev.residua.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.residua.core.series.Residuals;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Log4j starts once in a JVM, so each case gets its own. Core's class path has the Log4j API and no backend. */
class QuietLibraryTest {
    public static void main(String[] arguments) {
        System.out.print(Diagnostics.of(Checks.of(Checks.info("broken"), context -> Checks.raise(new Error())))
                .run(Residuals.of(Checks.autoregression(50, 1)))
                .checks());
    }

    @Test
    void aFailurePrintsNothingWithoutALoggingBackend() throws IOException {
        assertThat(outputWith()).isEqualTo("[broken: ERROR]");
    }

    @Test
    void aFailureIsLoggedWhereThereIsOne() throws IOException {
        assertThat(outputWith(
                        "-Dlog4j.provider=org.apache.logging.log4j.simple.internal.SimpleProvider",
                        "-Dlog4j2.simplelogLevel=DEBUG"))
                .contains("the check broken failed");
    }

    private static String outputWith(String... options) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), QuietLibraryTest.class.getName()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        // The JVM announces these options on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
