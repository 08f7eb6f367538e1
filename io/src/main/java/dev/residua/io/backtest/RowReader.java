package dev.residua.io.backtest;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Marks;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.layout.Layout;
import dev.residua.io.layout.MissingCodes;

/** Turns one row of a table of forecasts into numbers, and refuses a row that is at odds with itself. */
final class RowReader {
    static final int LINE = 0;
    static final int TIME = 1;
    /** Holds the horizon where the table has no origins. */
    static final int ORIGIN = 2;
    /** Each model's forecast and quantiles follow it. */
    static final int ACTUAL = 3;

    private static final int LONGEST_HORIZON = 1_000_000;

    private final Layout layout;
    private final ForecastColumns columns;
    private final int[] numeric;
    private final TimeCells times;
    private final MissingCodes missing;
    private final DecimalMark decimal;
    private final int horizon;

    RowReader(
            Layout layout,
            ForecastColumns columns,
            TimeCells times,
            MissingCodes missing,
            DecimalMark decimal,
            int horizon) {
        this.layout = layout;
        this.columns = columns;
        this.numeric = columns.numeric();
        this.times = times;
        this.missing = missing;
        this.decimal = decimal;
        this.horizon = horizon;
    }

    int width() {
        return ACTUAL + numeric.length;
    }

    double[] read(Row row) {
        String misfit = layout.misfit(row);
        if (misfit != null) {
            throw new ResiduaException(misfit);
        }
        if (columns.key(row).isEmpty()) {
            throw new ResiduaException("line " + row.line() + " does not name its series");
        }
        double[] values = new double[width()];
        values[LINE] = (double) row.line();
        values[TIME] = time(row, columns.time);
        values[ORIGIN] = columns.origin < 0 ? horizon(row) : time(row, columns.origin);
        if (columns.origin >= 0 && values[ORIGIN] >= values[TIME]) {
            throw fault(
                    row,
                    columns.origin,
                    "is not before the time " + Cells.quote(row.cell(columns.time))
                            + "; an origin is the last time that a forecast could use");
        }
        for (int k = 0; k < numeric.length; k++) {
            values[ACTUAL + k] = number(row, numeric[k]);
        }
        int at = ACTUAL + 1;
        for (ModelColumns model : columns.models) {
            requireOrder(row, values, at + 1, at + 1 + model.quantiles().size());
            at += 1 + model.quantiles().size();
        }
        return values;
    }

    private void requireOrder(Row row, double[] values, int from, int to) {
        int highest = from;
        for (int k = from; k < to; k++) {
            if (values[k] < values[highest]) {
                int upper = numeric[k - ACTUAL];
                throw fault(
                        row, numeric[highest - ACTUAL], "is above " + describe(row, upper) + ", so the bounds cross");
            }
            highest = Double.isNaN(values[k]) ? highest : k;
        }
    }

    private double time(Row row, int column) {
        double time = times.read(row.cell(column));
        if (Double.isNaN(time)) {
            throw fault(
                    row,
                    column,
                    times.isCounter() ? "is neither a date nor a whole number" : "is not a date like the others");
        }
        return time;
    }

    private double horizon(Row row) {
        double steps = columns.horizon < 0 ? horizon : number(row, columns.horizon);
        if (!(steps >= 1 && steps <= LONGEST_HORIZON && steps % 1 == 0)) {
            throw fault(row, columns.horizon, "is not a whole number of steps, 1 or more");
        }
        return steps;
    }

    private double number(Row row, int column) {
        String cell = row.cell(column);
        if (missing.marks(cell)) {
            return Double.NaN;
        }
        double value = NumberText.parse(cell, decimal);
        value = Double.isNaN(value) ? NumberText.parse(Marks.withoutFlag(cell), decimal) : value;
        if (!Double.isFinite(value)) {
            throw fault(
                    row,
                    column,
                    Cells.kind(cell) == Cells.Kind.NUMBER
                            ? "is not a number like the others; write all alike, or give --decimal"
                            : "is not a finite number; leave the cell empty if the value is missing");
        }
        return missing.includes(value) ? Double.NaN : value;
    }

    private ResiduaException fault(Row row, int column, String problem) {
        return new ResiduaException("line " + row.line() + ": " + describe(row, column) + " " + problem);
    }

    private String describe(Row row, int column) {
        return Cells.quote(row.cell(column)) + " in the column " + Cells.quote(columns.table.name(column));
    }
}
