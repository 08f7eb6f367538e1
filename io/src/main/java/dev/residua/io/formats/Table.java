package dev.residua.io.formats;

import dev.residua.io.cells.Row;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.TimeNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rows of cells that can be read any number of times, so that no pass has to keep them. */
public interface Table {
    int SAMPLE_ROWS = 400;
    int SAMPLE_CELLS = 1_000_000;
    int SAMPLE_CHARACTERS = 16_000_000;

    /** Gives each row to the visitor until it returns false. */
    void scan(Predicate<Row> visitor) throws IOException;

    /** What separates the cells, or null where no character does. */
    @Nullable
    Delimiter delimiter();

    /** Whether the first row is known to be the header, and all others to be data. */
    default boolean startsWithHeader() {
        return false;
    }

    /** Adds to the user's options what the form of the table settles. */
    default ReadOptions complete(ReadOptions given) {
        return given;
    }

    /** Gives the values that the user's choice of rows keeps out of {@link #scan}. */
    default void forEachValueLeftOut(Consumer<String> action) throws IOException {}

    /** Tells what a scan to the end has come across. */
    default void noteFindings(Consumer<String> notes) {}

    /**
     * The first rows that hold something, from which the layout is inferred. Of the opening comments only the last is
     * kept, and only if it is the header.
     */
    default List<Row> sample() throws IOException {
        List<Row> rows = new ArrayList<>();
        List<Row> lastComment = new ArrayList<>();
        long[] cells = {0};
        long[] characters = {0};
        scan(row -> {
            if (rows.isEmpty() && isComment(row)) {
                if (row.width() > 1) {
                    lastComment.clear();
                    lastComment.add(row);
                }
            } else if (!row.isBlank()) {
                rows.add(row);
                cells[0] += row.cells().size();
                row.cells().forEach(cell -> characters[0] += cell.length());
            }
            return rows.size() < SAMPLE_ROWS && cells[0] < SAMPLE_CELLS && characters[0] < SAMPLE_CHARACTERS;
        });
        Row header = lastComment.isEmpty() || rows.isEmpty() ? null : asHeader(lastComment.get(0), rows.get(0));
        if (header != null) {
            rows.add(0, header);
        }
        return rows;
    }

    private static @Nullable Row asHeader(Row comment, Row below) {
        List<String> titles = new ArrayList<>(comment.cells());
        String first = titles.remove(0).substring(1).strip();
        if (!first.isEmpty()) {
            titles.add(0, first);
        }
        boolean fits = titles.size() == below.cells().size() && below.dataCells(2) == 2 && comment.dataCells(1) == 0;
        return fits && titles.stream().anyMatch(TimeNames::isTime) ? new Row(comment.line(), titles) : null;
    }

    private boolean isComment(Row row) {
        String first = row.cell(0);
        return first.startsWith("# ") || (first.equals("#") && (row.width() == 1 || delimiter() == Delimiter.SPACE));
    }
}
