package dev.residua.report.outline;

import dev.residua.core.exhibit.Numbers;
import dev.residua.core.model.Coefficient;
import dev.residua.core.model.FittedModel;
import dev.residua.report.document.Grid;
import dev.residua.report.document.Grid.Cell;
import dev.residua.report.document.Grid.Column;
import dev.residua.report.document.Words;
import dev.residua.report.effects.CoefficientGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The table of a model's coefficients. */
final class CoefficientGrid {
    private static final List<Column> COLUMNS = List.of(
            Column.text("name", "Term"),
            Column.number("estimate", "Estimate"),
            Column.number("standardError", "Std. error"),
            Column.number("tValue", "t"),
            Column.text("origin", "Note"));

    private CoefficientGrid() {}

    /** Gives each group one row, where its first coefficient would stand, and every other coefficient its own. */
    static Grid of(FittedModel model, List<CoefficientGroup> groups) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Coefficient coefficient : model.coefficients()) {
            Optional<CoefficientGroup> group = groups.stream()
                    .filter(each -> each.rows().contains(coefficient.name()))
                    .findFirst();
            if (group.isEmpty()) {
                rows.add(row(coefficient));
            } else if (group.get().rows().get(0).equals(coefficient.name())) {
                rows.add(row(group.get()));
            }
        }
        return new Grid("", "", COLUMNS, rows).keeping(column -> true);
    }

    private static List<Cell> row(CoefficientGroup group) {
        OptionalDouble p = group.pValue();
        String note = Words.count(group.terms(), "term")
                + (p.isPresent() ? ", " + Words.probability("p", p.getAsDouble()) : "");
        return List.of(Cell.of(Abridged.name(group.name())), Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, Cell.of(note));
    }

    private static List<Cell> row(Coefficient coefficient) {
        return List.of(
                Cell.of(Abridged.name(coefficient.name())),
                Cell.of(OptionalDouble.of(coefficient.estimate()), value -> format(value, coefficient)),
                Cell.of(coefficient.standardError(), value -> format(value, coefficient)),
                Cell.of(coefficient.tValue(), t -> Numbers.fixed(t, 2)),
                coefficient.origin() == Coefficient.Origin.ESTIMATED
                        ? Cell.EMPTY
                        : Cell.of(Words.of(coefficient.origin())));
    }

    /** The standard error sets the number of decimals, since a regressor's coefficient is in the units of the data. */
    private static String format(double value, Coefficient coefficient) {
        double precision = coefficient.standardError().orElse(Math.abs(coefficient.estimate()));
        if (precision < 0.001 || Math.abs(value) >= 1e9) {
            return Numbers.format(value);
        }
        return Numbers.fixed(value, precision < 1 ? 4 : precision < 100 ? 2 : 0);
    }
}
