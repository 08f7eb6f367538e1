package dev.residua.cli;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.Report;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The file of --save-table: CSV in the layout of statsforecast, which the command reads back. */
final class SavedBacktests implements Closeable {
    private final Destination destination;
    private boolean hasHeader;

    SavedBacktests(Destination destination) {
        this.destination = destination;
    }

    void add(Backtest backtest) {
        TimeSeries series = backtest.actual();
        double[] probabilities = backtest.probabilities();
        Table.Builder table = Table.builder("forecasts", "");
        Stream.of("unique_id", "ds", "cutoff", "y", backtest.model()).forEach(key -> table.column(key, key));
        for (double probability : probabilities) {
            String key = backtest.model()
                    + (probability < 0.5 ? "-lo-" : "-hi-")
                    + Numbers.format(100 * Math.abs(2 * probability - 1), 8);
            table.column(key, key);
        }
        for (int row = 0; row < backtest.size(); row++) {
            List<Object> cells = new ArrayList<>(List.of(
                    series.name(),
                    series.label(backtest.origin(row) + backtest.horizon(row)),
                    series.label(backtest.origin(row)),
                    backtest.outcome(row),
                    backtest.forecast(row)));
            for (int k = 0; k < probabilities.length; k++) {
                cells.add(backtest.quantile(row, k));
            }
            table.row(cells.toArray());
        }
        String csv = Report.of(Summary.builder("backtest", "", series)
                        .table(table.build())
                        .build())
                .toCsv();
        try {
            destination.writer().write(hasHeader ? csv.substring(csv.indexOf('\n') + 1) : csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        hasHeader = true;
    }

    /** Leaves an older file as it is if no series gave a forecast. */
    void commit() throws IOException {
        if (hasHeader) {
            destination.commit();
        }
    }

    @Override
    public void close() throws IOException {
        destination.close();
    }
}
