package dev.residua.cli;

import static dev.residua.cli.Run.AIRLINE;
import static dev.residua.cli.Run.QUICK;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputTest {
    private static final String CHECK = "check " + AIRLINE + QUICK;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"r.txt, text", "r.md, markdown", "r.JSON, json", "r.csv, csv", "r.html, html"})
    void theFormatFollowsTheExtension(String name, String format) throws IOException {
        Path file = folder.resolve(name);
        assertThat(Run.of(CHECK + " -o \"" + file + "\"").out()).isEmpty();
        assertThat(Files.readString(file))
                .isNotEmpty()
                .isEqualTo(Run.of(CHECK + " --format " + format).out());
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void aFailureLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("r.txt"), "old");
        Run.of(CHECK + " --column absent -o \"" + file + "\"").assertRefused("no column");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("r.txt");
    }

    @Test
    void theInputIsNotOverwrittenUnderAnyName() throws IOException {
        Path input = Files.copy(Run.example("nile"), folder.resolve("nile.csv"));
        Path alias = Files.createLink(folder.resolve("alias.csv"), input);
        Run.of("check \"" + input + "\" -o \"" + alias + "\"").assertRefused("would overwrite the input");
        assertThat(alias).hasSameBinaryContentAs(Run.example("nile"));
    }

    @Test
    void badTargetsAreRefused() {
        Run.of(CHECK + " -o \"" + folder.resolve("absent/r.txt") + "\"").assertRefused("there is no folder");
        Run.of(CHECK + " -o \"" + folder.resolve("r.pdf") + "\"").assertRefused("give --format");
    }

    @Test
    void aFailureThatOnlyMentionsAPipeIsReported() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("no space left for pipeline.txt");
            }
        };
        Run.run("", CHECK, full, false, Map.of()).assertRefused("no space left");
    }

    @Test
    void colourNeedsATerminalAndNoObjection() {
        assertThat(onTerminal(Map.of())).contains("\u001b[");
        assertThat(onTerminal(Map.of("NO_COLOR", "1")))
                .doesNotContain("\u001b")
                .isEqualTo(Run.of(CHECK).out());
    }

    private static String onTerminal(Map<String, String> environment) {
        return Run.run("", CHECK, new ByteArrayOutputStream(), true, environment)
                .out();
    }

    @Test
    void theProgressBarShowsTheShareDoneAndTheTimeLeft() {
        assertThat(ProgressBar.draw(1000, 4000, "series", TimeUnit.SECONDS.toNanos(25)))
                .isEqualTo("[######------------------] 1,000 of 4,000 series, 1:15 left");
    }
}
