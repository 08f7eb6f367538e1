package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.Monitor;
import dev.residua.forecast.Monitoring;
import dev.residua.report.Report;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Check new values against a saved model, and say whether to keep the model, look at a value, or refit.",
            "Nothing is fitted. The file may hold the whole series, or just its new values."
        },
        footer = {
            "  residua monitor sales.csv --load sales.model.json",
            "  residua monitor shops.csv --by shop --load shops.models.json --fail-on refit -o alarms.html"
        })
final class MonitorCommand extends SeriesCommand {
    /** The verdicts of the other commands are taken too, so that one script can serve them all. */
    enum FailOn {
        LOOK,
        REFIT,
        CAUTION,
        INADEQUATE,
        MATERIAL
    }

    @Option(
            names = "--load",
            paramLabel = "MODEL",
            required = true,
            description = "The file that --save wrote when you ran check, improve or forecast.")
    @Nullable
    Path load;

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "The chance of a false alarm within --looks new values (default: 0.05).")
    double alpha = 0.05;

    @Option(
            names = "--looks",
            paramLabel = "N",
            description = "The number of new values over which --alpha applies (default: 12).")
    int looks = 12;

    @Option(
            names = "--fail-on",
            paramLabel = "ACTION",
            description = "When to exit with 1: look (on any alarm) or refit (only if a model needs refitting). The"
                    + " word caution also means look, and inadequate or material means refit.")
    @Nullable
    FailOn failOn;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        monitor();
        return diagnostics;
    }

    @Override
    @Nullable
    Path loadFrom() {
        return load;
    }

    @Override
    List<Regressor> regressors(Catalog catalog) {
        return List.of();
    }

    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        Monitoring result = monitor().run(engine.savedModel(series), series);
        boolean failsOnLook = failOn == FailOn.LOOK || failOn == FailOn.CAUTION;
        boolean fails = result.action() == Monitoring.Action.REFIT
                ? failOn != null
                : result.action() == Monitoring.Action.LOOK && failsOnLook;
        return new Outcome(Report.of(result.toSummary()), fails, null);
    }

    private Monitor monitor() {
        return Monitor.withDefaults().withAlpha(alpha).withLooks(looks);
    }
}
