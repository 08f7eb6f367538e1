package dev.residua.cli;

import dev.residua.core.Catalog;
import dev.residua.core.Diagnostics;
import dev.residua.core.Improvement;
import dev.residua.core.model.Regressor;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.Report;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = {
            "Apply remedies, refit and check again, until the model is adequate.",
            "Without --order or --seasonal, it starts from the automatic model."
        },
        footer = {
            "  residua improve sales.csv --order 0,1,1 --seasonal 0,1,1",
            "  residua improve shops.csv --by shop -o models.csv"
        })
final class ImproveCommand extends SeriesCommand {
    @Mixin
    ModelOptions model;

    @Mixin
    CheckOptions checks;

    @Override
    Diagnostics configure(Diagnostics diagnostics) {
        return checks.applyTo(diagnostics);
    }

    @Override
    List<Regressor> regressors(Catalog catalog) {
        return model.spec(catalog).regressors();
    }

    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        ModelOptions.Chosen start = model.choose(series, engine.diagnostics());
        Improvement improvement =
                engine.diagnostics().improve(series, start.model().spec());
        return new Outcome(Report.of(improvement).withNotes(start.notes()), checks.fails(improvement.result()));
    }
}
