package dev.residua.io.layout;

import dev.residua.io.cells.Names;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a regressor comes from.
 *
 * @param name as the user typed it, since the model refers to it by that name
 * @param lag how many steps earlier its column is read
 */
public record Covariate(String name, int column, int lag) {
    private static final Pattern LAGGED = Pattern.compile("(?s)(.+)_lag([1-9]\\d{0,3})");

    /** A name like {@code price_lag2} that no column has means the column {@code price}, two steps earlier. */
    static Covariate find(Columns table, String name) {
        Matcher lagged = LAGGED.matcher(name);
        boolean isLagged = Names.indexOf(table.titles(), name) < 0 && lagged.matches();
        int column = table.find(
                isLagged ? lagged.group(1) : name,
                "regressors other than td, td1, leap-year, easter[8], seasonal and outliers like LS1983-02 are columns");
        return new Covariate(name, column, isLagged ? Integer.parseInt(lagged.group(2)) : 0);
    }
}
