package dev.residua.report.batch;

import dev.residua.report.csv.CsvRenderer;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Grid.Column;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Streams the main tables of many series as one CSV, with the columns of the first between a name and an error. */
public final class JoinedTables {
    private final List<String> keys;
    private final Appendable out;

    public JoinedTables(List<Column> columns, List<BatchTable.Failure> earlier, Appendable out) throws IOException {
        this.keys = columns.stream().map(Column::key).toList();
        this.out = out;
        CsvRenderer.writeRows(List.of(row("series", keys.stream().map(Cell::of), "error")), out);
        for (BatchTable.Failure failure : earlier) {
            add(failure);
        }
    }

    public void add(String series, Grid table) throws IOException {
        List<String> own = table.columns().stream().map(Column::key).toList();
        CsvRenderer.writeRows(
                table.rows().stream()
                        .map(cells -> row(
                                series,
                                keys.stream().map(key -> own.contains(key) ? cells.get(own.indexOf(key)) : Cell.EMPTY),
                                ""))
                        .toList(),
                out);
    }

    public void add(BatchTable.Failure failure) throws IOException {
        CsvRenderer.writeRows(
                List.of(row(failure.series(), keys.stream().map(key -> Cell.EMPTY), failure.error())), out);
    }

    private static List<Cell> row(String series, Stream<Cell> cells, String error) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(series)));
        cells.forEach(row::add);
        row.add(Cell.of(error));
        return row;
    }
}
