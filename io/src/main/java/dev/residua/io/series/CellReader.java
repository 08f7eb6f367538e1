package dev.residua.io.series;

import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Marks;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.cells.Words;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.layout.Plan;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns the cells of one column of one series into numbers, and remembers the first that it cannot read. */
final class CellReader {
    private final Plan plan;
    private final int column;
    private final @Nullable Categories categories;
    private char unit;
    private @Nullable String error;
    private @Nullable Tally flagged;
    private @Nullable Tally bounded;

    private static final class Tally {
        final String example;
        final double value;
        long count;

        Tally(String example, double value) {
            this.example = example;
            this.value = value;
        }
    }

    CellReader(Plan plan, int column) {
        this.plan = plan;
        this.column = column;
        categories = plan.categorical().contains(column) ? new Categories() : null;
    }

    /** The number in the row's cell or, in a column of categories, the number of its category. */
    double read(Row row) {
        String cell = row.cell(column);
        if (error != null || (plan.missing().marks(cell) && (categories == null || !Categories.isNone(cell)))) {
            return Double.NaN;
        }
        if (categories != null) {
            return categories.number(cell);
        }
        double value = NumberText.parse(cell, plan.decimal());
        value = Double.isNaN(value) ? marked(cell) : value;
        if (plan.missing().includes(value)) {
            return Double.NaN;
        }
        char own = NumberText.unit(cell);
        if (Double.isFinite(value) && (value == 0 || unit == 0 || unit == own)) {
            unit = value == 0 ? unit : own;
            return value;
        }
        String where = plan.layout().hasHeader()
                ? " in the column " + Cells.quote(plan.columns().name(column))
                : "";
        error = "line " + row.line() + ": " + Cells.quote(cell) + where + problem(cell, value);
        return Double.NaN;
    }

    /** Below a positive bound, the middle between it and zero is the usual stand-in. */
    private double marked(String cell) {
        double number = NumberText.parse(Marks.bare(cell), plan.decimal());
        double value = Marks.isUpperBound(cell) && number > 0 ? number / 2 : number;
        if (Double.isFinite(value) && Marks.isBound(cell)) {
            bounded = bounded == null ? new Tally(cell, value) : bounded;
            bounded.count++;
        } else if (Double.isFinite(value)) {
            flagged = flagged == null ? new Tally(cell, value) : flagged;
            flagged.count++;
        }
        return value;
    }

    private String problem(String cell, double value) {
        if (Double.isFinite(value)) {
            return " has another unit than the values above it";
        }
        if (Double.isInfinite(value) || Cells.isInfinity(cell)) {
            return " is infinite; leave the cell empty if the value is missing";
        }
        if (cell.length() > Limits.NUMBER_CHARACTERS) {
            return " is over the limit of " + Limits.NUMBER_CHARACTERS + " characters for a number";
        }
        if (Cells.kind(cell) == Kind.NUMBER) {
            return " is not a number with a decimal " + (plan.decimal() == DecimalMark.POINT ? "point" : "comma")
                    + "; write all numbers alike, or give --decimal";
        }
        if (cell.startsWith("=")) {
            return " is a formula with no saved result; open the file in a spreadsheet and save it again";
        }
        String remedy =
                cell.length() > 20 || Cells.hasDigit(cell) ? "write NA" : "give --missing=" + Words.argument(cell);
        return (cell.matches("[-\u2013\u2014]") ? " may mean zero or no value; write 0, or " : " is not a number; ")
                + remedy + " if the value is missing";
    }

    boolean readsPercentages() {
        return unit == '%';
    }

    @Nullable
    String error() {
        return error;
    }

    @Nullable
    Categories categories() {
        return categories;
    }

    void noteMarks(Consumer<String> notes) {
        if (flagged != null) {
            notes.accept("ignored the flag on " + Words.count(flagged.count, "value") + ", reading "
                    + Cells.quote(flagged.example) + " as " + Words.number(flagged.value));
        }
        if (bounded != null) {
            notes.accept("only a bound is given for " + Words.count(bounded.count, "value") + "; "
                    + Cells.quote(bounded.example) + " was read as " + Words.number(bounded.value));
        }
    }
}
