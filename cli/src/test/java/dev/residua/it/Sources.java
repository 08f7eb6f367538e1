package dev.residua.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The source tree under test. */
final class Sources {
    static final Path ROOT = Path.of(System.getProperty("residua.root"));
    static final String VERSION = System.getProperty("residua.version");

    private Sources() {}

    /** Copies files and folders to the same places under another root, without what was built in them. */
    static void copy(Path destination, String... names) throws IOException {
        for (String name : names) {
            for (Path file : files(ROOT.resolve(name))) {
                String relative = ROOT.relativize(file).toString();
                if (!relative.matches("(.*[/\\\\])?target[/\\\\].*")) {
                    Path copy = destination.resolve(relative);
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy);
                }
            }
        }
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Replaces the first match of a pattern in a file. */
    static void edit(Path file, String pattern, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsPattern(pattern);
        Files.writeString(file, text.replaceFirst(pattern, replacement));
    }
}
