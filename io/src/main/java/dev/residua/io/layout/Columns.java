package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

    /** Lists these columns for a message, so that the user can name any of them. */
    String list(List<Integer> columns) {
        return Names.numbered(titles, columns);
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
    public List<Integer> findAll(String list, String option) {
        if (!Names.matches(titles, list).isEmpty() && !isListOfNames(list)) {
            return List.of(find(list, option));
        }
        List<Integer> found = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            found.add(find(name, option));
        }
        return found;
    }

    /** 'a,b' means the columns a and b before it means the beginning of another name. */
    private boolean isListOfNames(String list) {
        return Names.indexOf(titles, list) < 0
                && Stream.of(list.split(",", -1)).allMatch(name -> Names.indexOf(titles, name) >= 0);
    }

    public int find(String name, String option) {
        List<Integer> found = Names.matches(titles, name);
        if (found.isEmpty()) {
            List<Integer> inUse = IntStream.range(0, size())
                    .filter(i -> !titles.get(i).isEmpty() || kinds.get(i) != Kind.MISSING)
                    .boxed()
                    .toList();
            throw new ResiduaException(option + ": no column " + Cells.quote(name) + "; the file has " + list(inUse));
        }
        if (found.size() > 1) {
            throw new ResiduaException(option + ": " + Cells.quote(name) + " is the start of several column names: "
                    + list(found)
                    + "; give more of the name, or the number");
        }
        int column = found.get(0);
        String title = titles.get(column);
        if (title.equalsIgnoreCase(Cells.clean(name)) && titles.lastIndexOf(title) != column) {
            throw new ResiduaException(option + ": columns " + (column + 1) + " and " + (titles.lastIndexOf(title) + 1)
                    + " are both named " + Cells.quote(title) + "; give the number instead");
        }
        return column;
    }
}
