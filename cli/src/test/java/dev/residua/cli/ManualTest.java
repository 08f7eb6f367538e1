package dev.residua.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the manual to the product. A {@code console} block has lines that begin {@code $ residua}, each followed by
 * what it prints, with … wherever something is left out. The commands of a page run in order, so one may read a file
 * that an earlier one wrote. {@code -Dresidua.pages=REGEX} checks only the pages with that in their path.
 */
class ManualTest {
    /** Tests run in the module's folder. A relative root keeps the paths in reports the same on every machine. */
    private static final Path ROOT = Path.of("..");

    @TestFactory
    Stream<DynamicTest> everyLinkHasItsTarget() throws IOException {
        return pages().stream()
                .map(page -> dynamicTest(
                        page.file().toString(),
                        () -> assertThat(page.brokenLinks())
                                .as("broken links in %s", page.file())
                                .isEmpty()));
    }

    @TestFactory
    List<DynamicTest> everyCommandPrintsWhatIsShown(@TempDir Path folder) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (ManualPage page : pages()) {
            Path scratch = Files.createTempDirectory(folder, "page");
            tests.add(dynamicTest(page.file().toString(), () -> {
                List<String> differences = new ArrayList<>();
                for (Transcript transcript : page.transcripts()) {
                    transcript.difference(ROOT, scratch).ifPresent(differences::add);
                }
                if (!differences.isEmpty()) {
                    fail(page.file() + "\n" + String.join("\n", differences));
                }
            }));
        }
        return tests;
    }

    @Test
    void onlyWhatIsMarkedMayBeLeftOut() {
        String printed = "one 0.94\ntwo\nthree\n";

        for (String shown : List.of(printed, "one …\nthree", "…\ntwo\n…", "one\n  0.94 two …")) {
            assertThat(new Transcript("", shown).differenceFrom(printed))
                    .as(shown)
                    .isEmpty();
        }
        for (String shown : List.of("", "one 0.9 …", "one 0.94\nthree", "two\n…", "…\ntwo", "…\nthree …\ntwo …")) {
            assertThat(new Transcript("", shown).differenceFrom(printed))
                    .as(shown)
                    .isPresent();
        }
    }

    @Test
    void aFailureMayNotBeLeftOut(@TempDir Path scratch) {
        assertThat(new Transcript("residua check examples/absent.csv", "…").difference(ROOT, scratch))
                .hasValueSatisfying(difference -> assertThat(difference).contains("residua: ", "absent.csv"));
    }

    @Test
    void missingFilesPicturesAndAnchorsAreFound(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("page.md"), """
                # What `monitor` says?
                [a](#what-monitor-says) [b](page.md#comment) [c](absent.md) ![d](absent.png) <img src="lost.png">
                [e](https://example.org) `[f](code.md)`
                ```sh
                # comment
                ```
                """);

        assertThat(ManualPage.read(page).brokenLinks())
                .containsExactly("page.md#comment", "absent.md", "absent.png", "lost.png");
    }

    private static List<ManualPage> pages() throws IOException {
        List<Path> files = new ArrayList<>(List.of(ROOT.resolve("examples/README.md")));
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .forEach(files::add);
        }

        String wanted = ".*(" + System.getProperty("residua.pages", "") + ").*";
        List<ManualPage> pages = new ArrayList<>();
        for (Path file : files) {
            if (file.toString().matches(wanted)) {
                pages.add(ManualPage.read(file));
            }
        }
        assertThat(pages).isNotEmpty();
        return pages;
    }
}
