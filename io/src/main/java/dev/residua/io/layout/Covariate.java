package dev.residua.io.layout;

import dev.residua.core.model.Lag;
import dev.residua.io.cells.Names;
import java.util.List;
import java.util.Optional;

/**
 * Where a regressor comes from.
 *
 * @param name as the user typed it, since the model refers to it by that name
 * @param lag how many steps earlier its column is read
 */
public record Covariate(String name, int column, int lag) {
    /** A name like {@code price_lag2} or {@code lag[price:2]} that no column has means {@code price}, two steps earlier. */
    static List<Covariate> find(Columns table, String name, boolean withSource) {
        Optional<Lag> lag = Lag.parse(name).filter(any -> Names.indexOf(table.titles(), name) < 0);
        String source = lag.map(Lag::column).orElse(name);
        int column = table.find(
                source,
                "regressors other than td, td1, leap-year, easter[8], seasonal and outliers like LS1983-02 are columns");
        Covariate own = new Covariate(name, column, lag.map(Lag::steps).orElse(0));
        return withSource ? List.of(own, new Covariate(source, column, 0)) : List.of(own);
    }
}
