package dev.residua.it;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.condition.OS;

/** The zip, unpacked. */
record Installation(Path home) {
    static final List<String> MAIN_JOB =
            List.of("check examples/air-passengers.csv --transform log --order 0,1,1 --seasonal 0,1,1".split(" "));

    static Installation unpack(Path folder) throws IOException {
        String name = "residua-" + Sources.VERSION;
        Path archive = Sources.ROOT.resolve("cli/target/" + name + "-bin.zip");
        try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 0100) != 0);
                }
            }
        }
        return new Installation(folder.resolve(name));
    }

    Path script() {
        return home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/residua.cmd" : "bin/residua");
    }

    /** Runs the command in its own folder, and requires that it succeed. */
    Run residua(Object... arguments) {
        return Run.of(home, Map.of(), script(), List.of(arguments)).succeeded();
    }

    Path jarOf(String module) throws IOException {
        return Sources.files(home.resolve("lib")).stream()
                .filter(jar -> jar.getFileName().toString().startsWith("residua-" + module + "-"))
                .findFirst()
                .orElseThrow();
    }
}
