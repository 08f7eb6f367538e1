package dev.residua.io.layout;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of a table, as its header and first rows show them.
 *
 * @param titles the header's cells, empty for a column that has none
 * @param kinds what most of each column's cells are
 * @param sample the first rows of data
 */
public record Columns(List<String> titles, List<Kind> kinds, List<Row> sample) {
    public int size() {
        return titles.size();
    }

    public String name(int column) {
        if (!titles.get(column).isEmpty()) {
            return titles.get(column);
        }
        return "column " + (column + 1);
    }

    /** What finds each of these columns again: its title, or its number where another has the same title. */
    List<String> names(List<Integer> columns) {
        Multiset<String> counts = HashMultiset.create(titles);
        return columns.stream()
                .map(column -> counts.count(titles.get(column)) > 1 ? "column " + (column + 1) : name(column))
                .toList();
    }

    List<String> cells(int column) {
        List<String> cells = new ArrayList<>();
        for (Row row : sample) {
            if (Cells.kind(row.cell(column)) == kinds.get(column)) {
                cells.add(row.cell(column));
            }
        }
        return cells;
    }

    /** The columns in a comma list, which may also be one name with a comma in it. */
    List<Integer> findAll(String list, String option) {
        if (Names.indexOf(titles, list) >= 0) {
            return List.of(find(list, option));
        }
        List<Integer> found = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            found.add(find(name, option));
        }
        return found;
    }

    int find(String name, String option) {
        int column = Names.indexOf(titles, name);
        if (column < 0) {
            List<Integer> inUse = IntStream.range(0, size())
                    .filter(i -> !titles.get(i).isEmpty() || kinds.get(i) != Kind.MISSING)
                    .boxed()
                    .toList();
            throw new ResiduaException(
                    option + ": no column " + Cells.quote(name) + "; the file has " + Names.list(names(inUse)));
        }
        String title = titles.get(column);
        if (title.equalsIgnoreCase(Cells.clean(name)) && titles.lastIndexOf(title) != column) {
            throw new ResiduaException(option + ": columns " + (column + 1) + " and " + (titles.lastIndexOf(title) + 1)
                    + " are both named " + Cells.quote(title) + "; give the number instead");
        }
        return column;
    }
}
