package dev.residua.cli;

import com.google.common.base.Splitter;
import dev.residua.core.Catalog;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.Role;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Say what a check tests, and what to do if it objects.", footer = "  residua explain ljung-box")
final class ExplainCommand extends Subcommand {
    private static final int WIDTH = 100;
    private static final int LABEL_WIDTH = 17;

    @Parameters(paramLabel = "CHECK-ID", description = "An id from 'residua list'.")
    String id;

    @Mixin
    PluginOptions plugins;

    @Override
    int run(Console console) throws IOException {
        Catalog catalog = plugins.discover().catalog();
        catalog.problems().forEach(console::note);
        if (catalog.families().contains(id)
                && catalog.checks().stream().noneMatch(check -> check.id().equals(id))) {
            throw new ResiduaException(id + " is a family; name one of its checks: "
                    + catalog.checks().stream()
                            .filter(check -> check.family().equals(id))
                            .map(CheckInfo::id)
                            .collect(Collectors.joining(", ")));
        }
        CheckInfo check = catalog.check(id).info();
        console.print(check.id() + ": " + check.title());
        console.print("");
        for (String paragraph :
                check.explanation().lines().filter(line -> !line.isBlank()).toList()) {
            wrap(console, "", paragraph);
            console.print("");
        }
        field(console, "Null hypothesis", check.nullHypothesis());
        field(console, "If it objects", role(check));
        field(console, "Needs", needs(check));
        field(console, "Runs", check.isRunByDefault() ? "by default" : "when --checks names it or its family");
        for (Map.Entry<String, String> option : check.options().entrySet()) {
            field(console, "Option", "--set " + check.id() + "." + option.getKey() + "=VALUE: " + option.getValue());
        }
        field(console, "Source", check.citation());
        field(console, "Family", check.family());
        field(console, "Plugin", catalog.pluginOf(id).toString());
        return Exit.RAN;
    }

    private static String role(CheckInfo check) {
        if (check.weight() == 0) {
            return "it is reported, but takes no part in the verdict";
        }
        return "the verdict is " + (check.role() == Role.DEPENDENCE ? "inadequate" : "caution")
                + ", unless the objection could be chance among so many checks";
    }

    private static String needs(CheckInfo check) {
        String input = switch (check.needs()) {
            case RESIDUALS -> " residuals";
            case BACKTEST -> " forecasts in a backtest";
            case MODEL -> " residuals and the model";
            case REFITTABLE -> " residuals and a model that can be refitted";
        };
        String values = check.minimumValues() > 0 ? check.minimumValues() + " values, " : "";
        return "at least " + values + check.minimumResiduals() + input;
    }

    private static void field(Console console, String label, String text) throws IOException {
        if (!text.isEmpty()) {
            wrap(console, label + " ".repeat(LABEL_WIDTH - label.length()), text);
        }
    }

    private static void wrap(Console console, String margin, String text) throws IOException {
        StringBuilder line = new StringBuilder(margin);
        for (String word : Splitter.on(' ').omitEmptyStrings().split(text)) {
            if (line.length() > margin.length() && line.length() + word.length() > WIDTH) {
                console.print(line.toString());
                line = new StringBuilder(" ".repeat(margin.length()));
            }
            line.append(word).append(' ');
        }
        console.print(line.toString());
    }
}
