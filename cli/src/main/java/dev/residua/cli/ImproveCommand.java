package dev.residua.cli;

import dev.residua.core.Diagnostics;
import dev.residua.core.Improvement;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.CommandWriter;
import dev.residua.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Apply remedies, refit and check again, until the model is adequate.",
            "Without --order or --seasonal, it starts from the automatic model."
        },
        footer = {
            "  residua improve sales.csv --order 0,1,1 --seasonal 0,1,1",
            "  residua improve shops.csv --by shop -o models.csv"
        })
final class ImproveCommand extends ModelCommand {
    @Mixin
    CheckOptions checks;

    @Option(
            names = "--write-spec",
            paramLabel = "FILE",
            description = "Write the result as an X-13 spec; in a batch, into this folder.")
    @Nullable
    Path specPath;

    private @Nullable SpecOutput specs;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        input.readsOtherColumns = checks.needsOtherColumns(diagnostics);
        return checks.applyTo(diagnostics);
    }

    /** Every step of the search is a fit, so a saved model is fitted again too. */
    @Override
    boolean refits() {
        return true;
    }

    @Override
    void prepareOutputs(boolean isBatch, FilesInUse files, Console console) throws IOException {
        specs = specPath == null ? null : new SpecOutput(specPath, isBatch, file, files, console);
    }

    @Override
    boolean screensNewestValue() {
        return checks.namesLatestValue();
    }

    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        Chosen start = choose(series, engine);
        Improvement improvement = engine.diagnostics()
                .improve(start.model().series(), start.model().spec());
        List<String> notes = new ArrayList<>();
        FittedModel last = improvement.model();
        if (last.series().length() == series.length()
                && last.series().observedCount() < last.spec().prepare(series).observedCount()) {
            notes.add("The search dropped a lagged regressor, but still left out the observations for which that lag"
                    + " had no value. Running the final options includes those observations, so the estimates will"
                    + " differ a little.");
        }
        if (specs != null) {
            specs.write(improvement.model(), engine.spec(), notes::add);
        }
        CommandWriter commands = commands("check", start.with(last), engine);
        Report report = start.annotate(Report.of(improvement)).withNotes(notes).withCommands(commands);
        Report withNextStep = commands.commandFor(last.spec(), Optional.empty())
                .map(command -> report.withNextStep(howToUse(), command))
                .orElse(report);
        return new Outcome(withNextStep, checks.fails(improvement.result()), last);
    }

    private String howToUse() {
        Path saved = saveTo();
        return saved == null
                ? "This command fits it. Add --save model.json to keep it for forecasts."
                : "It is saved. To forecast with it, give " + TypedCommand.option("--load", saved.toString())
                        + " to the forecast command. This command fits it again.";
    }
}
