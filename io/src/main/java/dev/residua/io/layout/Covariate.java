package dev.residua.io.layout;

import dev.residua.core.model.Lag;
import dev.residua.io.cells.Names;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a regressor comes from.
 *
 * @param name as the user typed it, since the model refers to it by that name
 * @param lag how many steps earlier its column is read
 * @param delaysStart whether the rows before its first value are skipped
 */
public record Covariate(String name, int column, int lag, boolean delaysStart) {
    /**
     * A name like {@code price_lag2} or {@code lag[price:2]} that no column has means {@code price}, two steps earlier.
     * The covariate of that name comes first, and then those that it is made from, if the options ask for them.
     */
    static List<Covariate> find(Columns table, String name, ReadOptions options) {
        Lag lag = Lag.parse(name)
                .filter(any -> Names.indexOf(table.titles(), name) < 0)
                .orElse(null);
        if (lag == null) {
            int column = table.find(
                    name, "one regressor is neither built in, like td, easter[8] or LS1983-02, nor a column of yours");
            return List.of(new Covariate(name, column, 0, true));
        }
        List<Covariate> sources = find(table, lag.column(), options);
        Covariate source = sources.get(0);
        // Scripts count positions from after the rows that price_lag2 lacks, but from the first row beside
        // lag[price:2].
        boolean keepsRows = options.keepsRowsBeforeLags || (options.readsLagSources && name.endsWith("]"));
        Covariate own = new Covariate(name, source.column, source.lag + lag.steps(), !keepsRows);
        return options.readsLagSources
                ? Stream.concat(Stream.of(own), sources.stream()).toList()
                : List.of(own);
    }
}
