package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReadmeTest {
    private static final Pattern FIRST_SCREEN = Pattern.compile(
            "(?s)```sh\\R\\./residua improve examples/([\\w-]+)\\.csv ([^\\n]*).*?```\\s*```\\R(.*?)```");

    @Test
    void theFirstScreenShowsWhatItsCommandPrints() throws IOException {
        Matcher screen = FIRST_SCREEN.matcher(
                Files.readString(Run.example("nile").getParent().resolveSibling("README.md")));
        assertThat(screen.find()).isTrue();

        Run run = Run.of("improve @" + screen.group(1) + " " + screen.group(2));

        assertThat(run.out())
                .containsSubsequence(screen.group(3)
                        .lines()
                        .map(line -> line.replace(" …", ""))
                        .filter(line -> !line.isBlank())
                        .toList());
    }
}
