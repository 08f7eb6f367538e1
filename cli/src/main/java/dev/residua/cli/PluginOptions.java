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
            paramLabel = "PATH",
            order = 98,
            description = "Also load the plugin in this jar, or those in this folder's jars.")
    List<Path> places = new ArrayList<>();

    Diagnostics discover() {
        Set<Path> all = new LinkedHashSet<>();
        String installed = System.getProperty("residua.plugins", "");
        if (!installed.isEmpty() && Files.isDirectory(Path.of(installed))) {
            all.add(Path.of(installed).toAbsolutePath().normalize());
        }
        places.forEach(place -> all.add(place.toAbsolutePath().normalize()));
        Diagnostics diagnostics = Diagnostics.discover();
        for (Path place : all) {
            diagnostics = diagnostics.withPlugins(place);
        }
        Log.step(
                "found {} checks; plugins from: {}",
                diagnostics.catalog().checks().size(),
                all);
        return diagnostics;
    }
}
