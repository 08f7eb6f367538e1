package dev.residua.io.formats;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Row;
import dev.residua.io.table.Sheet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cells of a sheet that cover several rows. A sheet stores each only in the first of them. */
final class MergedCells {
    static final MergedCells NONE = new MergedCells(List.of());

    private static final int MOST = 1_000_000;

    private record Span(long firstRow, long lastRow, int column) {}

    private record Label(String text, long lastRow) {}

    private final List<Span> spans;

    private MergedCells(List<Span> spans) {
        this.spans = spans;
    }

    static MergedCells of(Sheet sheet) throws IOException {
        List<Span> spans = new ArrayList<>();
        sheet.forEachMerged((firstRow, lastRow, column) -> {
            if (spans.size() == MOST) {
                throw Limits.exceeded("the sheet", MOST, "merged cells; save it as CSV");
            }
            if (lastRow > firstRow && column >= 0) {
                spans.add(new Span(firstRow, lastRow, column));
            }
        });
        spans.sort(Comparator.comparingLong(Span::firstRow));
        return new MergedCells(spans);
    }

    Filling fromTheTop() {
        return new Filling();
    }

    /** One pass down the sheet, which repeats a merged label in each row of data that it covers. */
    final class Filling {
        private final Map<Integer, Label> open = new TreeMap<>();
        private int next;

        Row fill(Row row) {
            if (next == spans.size() && open.isEmpty()) {
                return row;
            }
            open.values().removeIf(label -> label.lastRow < row.line());
            // A header or a title that is merged downwards would otherwise stand there twice.
            Row filled = open.isEmpty() || row.dataCells(1) == 0 ? row : withLabels(row);
            for (; next < spans.size() && spans.get(next).firstRow <= row.line(); next++) {
                Span span = spans.get(next);
                if (span.firstRow == row.line() && !row.cell(span.column).isEmpty()) {
                    open.put(span.column, new Label(row.cell(span.column), span.lastRow));
                }
            }
            return filled;
        }

        private Row withLabels(Row row) {
            List<String> cells = new ArrayList<>(row.cells());
            int firstOwn = 0;
            while (row.cell(firstOwn).isEmpty()) {
                firstOwn++;
            }
            for (Map.Entry<Integer, Label> entry : open.entrySet()) {
                int column = entry.getKey();
                String text = entry.getValue().text;
                // A number on the left is a year or a code. Elsewhere it is an amount, which must not count twice.
                if (row.cell(column).isEmpty() && (column < firstOwn || Cells.kind(text) != Kind.NUMBER)) {
                    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
                    cells.set(column, text);
                }
            }
            return new Row(row.line(), cells);
        }
    }
}
