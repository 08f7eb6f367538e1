package dev.residua.io.shapes;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.formats.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table whose rows are labelled on the right, with those labels moved to the left. */
final class LastColumnFirst extends DerivedTable {
    private static final int NARROWEST = 5;

    private final int last;

    private LastColumnFirst(Table source, int last) {
        super(source);
        this.last = last;
    }

    /** Returns null unless the table is wide, begins with numbers and ends with years or words. */
    static @Nullable LastColumnFirst of(Table table, List<Row> sample) {
        int last = sample.isEmpty() ? 0 : sample.get(sample.size() / 2).width() - 1;
        boolean mayBeLabelled = last + 1 >= NARROWEST
                && !TimeTitles.mostly(sample, 0, cell -> Cells.kind(cell) != Kind.NUMBER || NumberText.isYear(cell))
                && TimeTitles.mostly(sample, last, cell -> Cells.kind(cell) == Kind.TEXT || NumberText.isYear(cell));
        return mayBeLabelled ? new LastColumnFirst(table, last) : null;
    }

    Row moved(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        if (cells.size() > last) {
            Collections.rotate(cells.subList(0, last + 1), 1);
        }
        return new Row(row.line(), cells);
    }

    @Override
    public void scan(Predicate<Row> visitor) throws IOException {
        source.scan(row -> visitor.test(moved(row)));
    }
}
