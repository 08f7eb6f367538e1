package dev.residua.cli;

import dev.residua.core.Diagnostics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** Where the checks come from. */
final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            order = 98,
            description = "Also load the checks in this folder's jars.")
    List<Path> folders = new ArrayList<>();

    Diagnostics discover() {
        Set<Path> all = new LinkedHashSet<>();
        String installed = System.getProperty("residua.plugins", "");
        if (!installed.isEmpty() && Files.isDirectory(Path.of(installed))) {
            all.add(Path.of(installed).toAbsolutePath().normalize());
        }
        folders.forEach(folder -> all.add(folder.toAbsolutePath().normalize()));
        Diagnostics diagnostics = Diagnostics.discover();
        for (Path folder : all) {
            diagnostics = diagnostics.withPlugins(folder);
        }
        Log.step(
                "found {} checks; plugin folders: {}",
                diagnostics.catalog().checks().size(),
                all);
        return diagnostics;
    }
}
