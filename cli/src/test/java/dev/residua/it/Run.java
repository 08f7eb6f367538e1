package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that has ended. */
record Run(int status, String out, String err) {
    /** Runs a command, on the JDK that runs the tests. A word that is a list stands for its elements. */
    static Run of(Path folder, Map<String, String> environment, Object... words) {
        ProcessBuilder builder = new ProcessBuilder(flatten(List.of(words)).toList()).directory(folder.toFile());
        // The JVM announces these options on standard error, which the tests read.
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().putAll(environment);
        try {
            return await(builder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Runs a tool of the JDK, such as {@code java}, and requires that it succeed. */
    static Run jdk(Path folder, String tool, Object... words) {
        Path program = Path.of(System.getProperty("java.home"), "bin", tool);
        return of(folder, Map.of(), program, List.of(words)).succeeded();
    }

    Run succeeded() {
        assertThat(status).as("exit status, after:%n%s%n%s", out, err).isZero();
        return this;
    }

    private static Stream<String> flatten(Object word) {
        return word instanceof List<?> list ? list.stream().flatMap(Run::flatten) : Stream.of(word.toString());
    }

    private static Run await(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("residua", ".out");
        Path err = Files.createTempFile("residua", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", builder.command())
                    .isTrue();
            return new Run(process.exitValue(), read(out), read(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    private static String read(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
