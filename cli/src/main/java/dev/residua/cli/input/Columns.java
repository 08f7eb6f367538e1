package dev.residua.cli.input;

import dev.residua.cli.input.Cells.Kind;
import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The columns of a table, as its header and first rows show them.
 *
 * @param titles the header's cells, empty for a column that has none
 * @param kinds what most of each column's cells are
 * @param sample the first rows of data
 */
record Columns(List<String> titles, List<Kind> kinds, List<Row> sample) {
    private static final int MOST_LISTED = 20;

    int size() {
        return titles.size();
    }

    String name(int column) {
        if (!titles.get(column).isEmpty()) {
            return titles.get(column);
        }
        return "column " + (column + 1);
    }

    List<String> names(List<Integer> columns) {
        return columns.stream().map(this::name).toList();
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
        if (indexOf(titles, list) >= 0) {
            return List.of(find(list, option));
        }
        List<Integer> found = new ArrayList<>();
        for (String name : list.split(",", -1)) {
            found.add(find(name, option));
        }
        return found;
    }

    int find(String name, String option) {
        int column = indexOf(titles, name);
        if (column < 0) {
            List<Integer> inUse = IntStream.range(0, size())
                    .filter(i -> !titles.get(i).isEmpty() || kinds.get(i) != Kind.MISSING)
                    .boxed()
                    .toList();
            throw new ResiduaException(
                    option + ": no column " + Cells.quote(name) + "; the file has " + list(names(inUse)));
        }
        String title = titles.get(column);
        if (title.equalsIgnoreCase(Cells.clean(name)) && titles.lastIndexOf(title) != column) {
            throw new ResiduaException(option + ": columns " + (column + 1) + " and " + (titles.lastIndexOf(title) + 1)
                    + " are both named " + Cells.quote(title) + "; give the number instead");
        }
        return column;
    }

    /** Finds a name as written, then in any letter case, then as a 1-based number; -1 if it is none of these. */
    static int indexOf(List<String> names, String wanted) {
        String name = Cells.clean(wanted);
        if (name.isEmpty()) {
            return -1;
        }
        int index = names.indexOf(name);
        for (int i = 0; i < names.size() && index < 0; i++) {
            index = names.get(i).equalsIgnoreCase(name) ? i : -1;
        }
        if (index < 0 && name.matches("(column )?[1-9]\\d{0,6}")) {
            int number = Integer.parseInt(name.replace("column ", ""));
            return number <= names.size() ? number - 1 : -1;
        }
        return index;
    }

    static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Cells::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }

    /** Whether the cells are whole numbers that go up, or down, by one. */
    static boolean counts(List<String> cells) {
        if (cells.size() < 3 || !cells.stream().allMatch(Columns::isWhole)) {
            return false;
        }
        long step = Long.parseLong(cells.get(1)) - Long.parseLong(cells.get(0));
        for (int i = 1; i < cells.size(); i++) {
            if (Math.abs(step) != 1 || Long.parseLong(cells.get(i)) - Long.parseLong(cells.get(i - 1)) != step) {
                return false;
            }
        }
        return true;
    }

    static boolean isWhole(String cell) {
        return cell.length() < 16 && NumberText.isPlain(cell) && cell.indexOf('.') < 0;
    }
}
