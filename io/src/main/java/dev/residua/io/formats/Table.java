package dev.residua.io.formats;

import dev.residua.io.cells.Row;
import dev.residua.io.dialect.Delimiter;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be read any number of times, so that no pass has to keep them. */
public interface Table extends Closeable {
    int SAMPLE_ROWS = 400;
    int SAMPLE_CELLS = 1_000_000;

    /** Gives each row to the visitor until it returns false. */
    void scan(Predicate<Row> visitor) throws IOException;

    /** What separates the cells, or null for a workbook's sheet. */
    @Nullable
    Delimiter delimiter();

    @Override
    default void close() throws IOException {}

    /** The first rows that hold something, after any opening comment, from which the layout is inferred. */
    default List<Row> sample() throws IOException {
        List<Row> rows = new ArrayList<>();
        int[] cells = {0};
        scan(row -> {
            if (!row.isBlank() && !(rows.isEmpty() && isComment(row))) {
                rows.add(row);
                cells[0] += row.cells().size();
            }
            return rows.size() < SAMPLE_ROWS && cells[0] < SAMPLE_CELLS;
        });
        return rows;
    }

    private boolean isComment(Row row) {
        String first = row.cell(0);
        return first.startsWith("# ") || (first.equals("#") && (row.width() == 1 || delimiter() == Delimiter.SPACE));
    }
}
