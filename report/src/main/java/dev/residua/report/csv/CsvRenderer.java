package dev.residua.report.csv;

import com.google.common.io.CharStreams;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.residua.report.RowSink;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Printable;
import dev.residua.report.json.JsonRenderer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV, with numbers in full and text that no spreadsheet takes for a formula. */
public final class CsvRenderer {
    /** Finds a formula at the start of a cell, or after a semicolon, where some spreadsheets start a new cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\\p{Z}\"]*+[-=+@＝＋－＠])");

    private CsvRenderer() {}

    public static void write(Grid table, Appendable out) throws IOException {
        writeRows(
                List.of(table.columns().stream()
                        .map(column -> Cell.of(column.key()))
                        .toList()),
                out);
        writeRows(table.rows(), out);
    }

    public static void writeRows(List<List<Cell>> rows, Appendable out) throws IOException {
        if (out instanceof RowSink sink) {
            for (List<Cell> row : rows) {
                sink.addRow(
                        row.stream().<@Nullable Object>map(CsvRenderer::typed).toList());
            }
            return;
        }
        // Unbuffered, so that there is nothing to flush: the output is the caller's.
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .build(CharStreams.asWriter(out));
        try {
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(CsvRenderer::field).toList()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static @Nullable Object typed(Cell cell) {
        if (cell.exact() != null) {
            return cell.exact();
        }
        return cell.text().isEmpty() ? null : cell.text();
    }

    private static String field(Cell cell) {
        Object exact = cell.exact();
        if (exact == null) {
            return FORMULA.matcher(Printable.of(cell.text())).replaceAll("$1'");
        }
        return exact instanceof Double number ? JsonRenderer.exact(number) : exact.toString();
    }
}
