package dev.residua.cli;

import dev.residua.cli.input.ReadOptions;
import dev.residua.cli.input.ReadOptions.BlankLines;
import dev.residua.cli.input.ReadOptions.DateOrder;
import dev.residua.cli.input.ReadOptions.Decimal;
import dev.residua.cli.input.ReadOptions.Delimiter;
import dev.residua.core.series.TimeSeries;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read the file. */
final class InputOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column of values. A comma list, or 'all', makes a batch.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "NAME",
            description = "The column of dates, or 'none' to take the rows in order.")
    @Nullable
    String time;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "The column that names the series of a long file; makes a batch.")
    @Nullable
    String by;

    @Option(
            names = "--period",
            paramLabel = "S",
            description = "Observations in a seasonal cycle (default: from the dates).")
    @Nullable
    Integer period;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    @Nullable
    String sheet;

    @Option(names = "--delimiter", paramLabel = "NAME", description = "comma, semicolon, tab, pipe, space or none.")
    @Nullable
    Delimiter delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    @Nullable
    Decimal decimal;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, for dates like 01/02/2024.")
    @Nullable
    DateOrder dateOrder;

    @Option(names = "--blank-lines", paramLabel = "MEANING", description = "skip or missing, in a file of one column.")
    @Nullable
    BlankLines blankLines;

    ReadOptions toReadOptions(List<String> covariates) {
        if (period != null) {
            // Refuses a period out of range once, not once for each series of a batch.
            TimeSeries.of().withPeriod(period);
        }
        return new ReadOptions(columns, time, by, covariates, period, sheet, delimiter, decimal, dateOrder, blankLines);
    }
}
