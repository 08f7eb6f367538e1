package dev.residua.io.shapes;

import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.formats.Table;
import dev.residua.io.layout.ReadOptions;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The steps from a table as it was saved to one with a row for each observation. Most tables need none of them. */
public final class Shapes {
    private Shapes() {}

    public static Table tidy(Table saved, ReadOptions options, Consumer<String> notes) throws IOException {
        if (options.table == null && PlainTable.is(saved)) {
            return saved;
        }
        if (saved.startsWithHeader()) {
            return Respelling.of(saved, saved.sample(), options, notes);
        }
        Table one = StackedTables.choose(saved, options, notes);
        List<Row> sample = one.sample();
        Table table = Respelling.of(one, sample, options, notes);
        if ("none".equals(options.time)) {
            return table;
        }
        sample = table instanceof Respelling ? table.sample() : sample;
        Spread spread = find(sample, table, options);
        // Columns given by number must keep their places.
        boolean mayMove = (spread == null || spread.labels() == 0)
                && options.covariates.isEmpty()
                && options.names().stream().noneMatch(NumberText::isWhole);
        LastColumnFirst moved = mayMove ? LastColumnFirst.of(table, sample) : null;
        Spread labelled =
                moved == null ? null : find(sample.stream().map(moved::moved).toList(), table, options);
        if (moved != null && labelled != null && !labelled.isUndated() && !labelled.isOverruledBy(options.columns)) {
            return new Unpivoted(moved, labelled, options, notes);
        }
        if (spread == null) {
            return table;
        }
        if (!options.covariates.isEmpty() || spread.isOverruledBy(options.columns)) {
            notes.accept("the table seems to have " + spread.description() + "; to have it read that way, leave out "
                    + (options.covariates.isEmpty() ? "--column" : "--column and --regressors"));
            return spread.header().width() == 0 ? table : fromHeader(table, spread.header());
        }
        return new Unpivoted(table, spread, options, notes);
    }

    private static @Nullable Spread find(List<Row> sample, Table table, ReadOptions options) {
        Spread grid = YearGrid.find(sample, table.delimiter(), options);
        return grid != null ? grid : TimeAcross.find(sample, options);
    }

    /** Titles that are years would otherwise be taken for a row of data. */
    private static Table fromHeader(Table table, Row header) {
        return new DerivedTable(table) {
            @Override
            public void scan(Predicate<Row> visitor) throws IOException {
                source.scan(
                        row -> row.line() < header.line() || visitor.test(row.line() == header.line() ? header : row));
            }

            @Override
            public boolean startsWithHeader() {
                return true;
            }
        };
    }
}
