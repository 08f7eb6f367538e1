package dev.residua.cli;

import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.ResidualTable;
import picocli.CommandLine.Command;

@Command(
        description = {
            "List each date's value, one-step forecast, residuals and cleaned value.",
            "The cleaned value is without the model's outliers and calendar effects."
        },
        footer = {
            "  residua residuals sales.csv --transform log --order 0,1,1 --seasonal 0,1,1 -o residuals.csv",
            "  residua residuals sales.csv --load sales.model.json"
        })
final class ResidualsCommand extends ModelCommand {
    @Override
    Outcome analyse(TimeSeries series, Engine engine) {
        ModelOptions.Chosen choice = chooseUpToDate(series, engine);
        return Outcome.of(ResidualTable.of(choice.model()).toSummary(), choice.notes());
    }
}
