package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.model.RegressorProvider;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "List the checks, and the plugins that they come from.",
        footer = {"  residua list", "  residua list --plugins my-checks/"})
final class ListCommand extends Subcommand {
    @Mixin
    PluginOptions plugins;

    @Override
    int run(Console console) throws IOException {
        Catalog catalog = plugins.discover().catalog();
        int idWidth = catalog.checks().stream()
                        .mapToInt(check -> check.id().length())
                        .max()
                        .orElse(0)
                + 1;
        int titleWidth = catalog.checks().stream()
                .mapToInt(check -> check.title().length())
                .max()
                .orElse(0);
        String layout = "  %-" + idWidth + "s %-" + Math.max(1, titleWidth) + "s  %-7s  %s";
        for (String family : catalog.families()) {
            List<CheckInfo> checks = catalog.checks().stream()
                    .filter(check -> check.family().equals(family))
                    .toList();
            String sources = checks.stream()
                    .map(check -> catalog.pluginOf(check.id()).toString())
                    .distinct()
                    .collect(Collectors.joining(", "));
            console.print(family + " (" + sources + ")");
            for (CheckInfo check : checks) {
                console.print(String.format(
                        Locale.ROOT,
                        layout,
                        check.id() + (check.isRunByDefault() ? "" : "*"),
                        check.title(),
                        "n >= " + Math.max(check.minimumResiduals(), check.minimumValues()),
                        String.join(", ", check.options().keySet())));
            }
            console.print("");
        }
        if (!catalog.regressorProviders().isEmpty()) {
            console.print("Regressors from plugins");
            for (RegressorProvider provider : catalog.regressorProviders()) {
                console.print("  " + provider.description());
            }
            console.print("");
        }
        if (!catalog.problems().isEmpty()) {
            console.print("Could not be loaded:");
            for (String problem : catalog.problems()) {
                console.print("  " + problem);
            }
            console.print("");
        }
        console.print("Each line gives the id, the title, the fewest observations needed, and the options.");
        console.print("* runs only when --checks names it or its family. 'residua explain ID' says more.");
        return Exit.RAN;
    }
}
