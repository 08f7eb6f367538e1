package dev.residua.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.residua.core.check.DiagnosticCheck;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServicesTest {
    private static final String CHECK = """
            package sample;
            import dev.residua.core.check.*;
            public class Sample implements DiagnosticCheck {
                public CheckInfo info() { return CheckInfo.builder("sample", "test", "Sample").build(); }
                public CheckResult evaluate(CheckContext context) { return CheckResult.skipped("Never runs."); }
            }
            """;

    @Test
    void passesAPluginOnlyWhileBothDeclarationsAgree(@TempDir Path folder) throws Exception {
        Path classes = compilePlugin(folder);
        Path listing =
                Files.createDirectories(classes.resolve("META-INF/services")).resolve(DiagnosticCheck.class.getName());
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            Class<?> member = loader.loadClass("sample.Sample");
            assertThatThrownBy(() -> Services.verify(member)).hasMessageContaining("differs from the provides line");
            Files.writeString(listing, "# The checks\nsample.Sample\n");
            assertThat(Services.verify(member)).containsExactly("sample");
            Files.writeString(listing, "sample.Sample\nsample.Gone\n");
            assertThatThrownBy(() -> Services.verify(member)).hasMessageContaining("sample.Gone");
        }
    }

    private static Path compilePlugin(Path folder) throws IOException {
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"),
                "module sample { provides dev.residua.core.check.DiagnosticCheck with sample.Sample; }");
        Path source = Files.writeString(folder.resolve("Sample.java"), CHECK);
        Path classes = folder.resolve("classes");
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "-proc:none",
                        "--add-reads",
                        "sample=ALL-UNNAMED",
                        "-d",
                        classes.toString(),
                        descriptor.toString(),
                        source.toString());
        assertThat(status).isZero();
        return classes;
    }
}
