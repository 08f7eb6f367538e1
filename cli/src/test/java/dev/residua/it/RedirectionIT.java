package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command among a shell's redirections and pipes. */
@EnabledOnOs(OS.LINUX)
class RedirectionIT {
    private static final String CHECK = """
            check() {
                timeout 30 "$RESIDUA/bin/residua" check "$RESIDUA/examples/nile.csv" --order 1,0,0 --replicates 0 "$@"
            }
            """;

    private static Path home;
    private static String report;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack(@TempDir Path installed) throws IOException {
        home = Installation.unpack(installed).home();
        // The first run makes the start-up archive, which is no hang however long it takes.
        shell(home, "\"$RESIDUA/bin/residua\" --version").succeeded();
        report = shell(home, "check").succeeded().out();
        assertThat(report).contains("ar1");
    }

    private static Run shell(Path folder, String script) {
        return Run.of(folder, Map.of("RESIDUA", home.toString()), "bash", "-c", CHECK + script);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check -o /dev/stdout >>log",
                "check -o /dev/stderr 2>>log",
                "check -o /proc/self/fd/2 2>>log",
                "check -o /dev/fd/3 3>>log",
                "ln -s /dev/stderr link; check -o link 2>>log"
            })
    void aStreamThatTheShellOpenedIsAddedTo(String script) throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "earlier\n");

        shell(folder, script).succeeded();

        assertThat(log).content().isEqualTo("earlier\n" + report);
    }

    @Test
    void whatTheShellWritesNextFollowsTheReport() {
        shell(folder, "{ echo before; check -o /dev/stdout; echo after; } >out").succeeded();

        assertThat(folder.resolve("out")).content().isEqualTo("before\n" + report + "after\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"check -o /dev/stdin <kept", "check -o /dev/fd/3 3<kept"})
    void aStreamThatIsOpenForReadingIsRefused(String script) throws IOException {
        Path kept = Files.writeString(folder.resolve("kept"), "old");

        Run run = shell(folder, script);

        assertThat(kept).content().isEqualTo("old");
        assertThat(run.err()).hasLineCount(1).contains("not open for writing");
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"check >&3", "check -o /dev/fd/3 --format json", "check --help >&3"})
    void aClosedPipeEndsSilently(String command) {
        // The reader of the pipe has ended before the command starts.
        Run run = shell(folder, "exec 3> >(true); wait $!; " + command);

        assertThat(run).isEqualTo(new Run(141, "", ""));
    }
}
