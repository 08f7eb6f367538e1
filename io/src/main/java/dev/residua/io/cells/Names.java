package dev.residua.io.cells;

import dev.residua.core.ResiduaException;
import java.util.List;
import java.util.stream.Collectors;

/** Looks up and lists the names of columns and sheets. */
public final class Names {
    private static final int MOST_LISTED = 20;

    private Names() {}

    /** Finds a name as written, then in any letter case, then as a 1-based number; -1 if it is none of these. */
    public static int indexOf(List<String> names, String wanted) {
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

    /** Finds what {@code --sheet} names among the parts of a file, or says which there are. */
    public static int require(List<String> names, String wanted, String part, String whole) {
        int index = indexOf(names, wanted);
        if (index < 0) {
            throw new ResiduaException("no " + part + " " + Cells.quote(wanted) + "; " + whole + " has " + list(names));
        }
        return index;
    }

    public static String list(List<String> names) {
        return names.stream().limit(MOST_LISTED).map(Cells::quote).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
