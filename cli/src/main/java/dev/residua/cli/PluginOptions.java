package dev.residua.cli;

import com.google.common.base.Suppliers;
import dev.residua.core.Diagnostics;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import picocli.CommandLine.Option;

/** Where the checks come from. */
final class PluginOptions {
    private static final Supplier<Diagnostics> INSTALLED = Suppliers.memoize(Diagnostics::discover);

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
        Diagnostics diagnostics = INSTALLED.get();
        for (Path place : all) {
            diagnostics = diagnostics.withPlugins(place);
        }
        Log.step(
                "found {} checks; plugins from: {}",
                diagnostics.catalog().checks().size(),
                all);
        return diagnostics;
    }

    /** Finds the installed plugins on another core, while the options are being read. */
    static void discoverAhead() {
        // The task keeps a failure to itself: it recurs, and is reported, when the command asks.
        Thread ahead = new Thread(new FutureTask<>(INSTALLED::get), "residua-plugins");
        ahead.setDaemon(true);
        ahead.start();
    }
}
