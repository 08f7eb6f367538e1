package dev.residua.cli;

import dev.residua.core.exhibit.Summary;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ResidualTable;
import dev.residua.report.Report;
import picocli.CommandLine.Command;

@Command(
        description = {
            "List each date's value, one-step forecast, residuals and cleaned value.",
            "The cleaned value has the model's outliers and calendar effects removed."
        },
        footer = {
            "  residua residuals sales.csv --transform log --order 0,1,1 --seasonal 0,1,1 -o residuals.csv",
            "  residua residuals sales.csv --load sales.model.json"
        })
final class ResidualsCommand extends ModelCommand {
    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        Chosen choice = chooseUpToDate(series, engine);
        Summary summary = ResidualTable.of(choice.model()).toSummary();
        return new Outcome(
                choice.annotate(Report.of(summary)), false, summary.model().orElse(null));
    }
}
