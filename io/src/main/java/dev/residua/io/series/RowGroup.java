package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.DateText.Stamp;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.TimeColumn;
import dev.residua.io.layout.TimeColumn.Form;
import dev.residua.io.time.Times;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rows that share a key, as primitives. A bad cell is remembered, so that it fails only the series it belongs to. */
final class RowGroup {
    private static final int FIRST_CAPACITY = 16;

    final String key;
    private final Plan plan;
    private final double[][] numbers;
    private final @Nullable String[] columnErrors;
    private final char[] units;
    private double[] times = new double[FIRST_CAPACITY];
    private long[] lines = new long[FIRST_CAPACITY];
    private int[] offsets = new int[FIRST_CAPACITY];
    private int size;
    private String doubtfulDate = "";
    private @Nullable String rowError;

    RowGroup(String key, Plan plan) {
        this.key = key;
        this.plan = plan;
        int columns = plan.numeric().size();
        numbers = new double[columns][FIRST_CAPACITY];
        columnErrors = new String[columns];
        units = new char[columns];
    }

    void add(Row row) {
        if (rowError != null) {
            return;
        }
        makeRoom();
        try {
            String misfit = plan.layout().misfit(row);
            if (misfit != null) {
                throw new ResiduaException(misfit);
            }
            if (key.isEmpty() && !plan.roles().keys.isEmpty()) {
                throw new ResiduaException("line " + row.line() + " has no name in the --by column");
            }
            if (size == Limits.OBSERVATIONS) {
                throw Limits.exceeded("the series", Limits.OBSERVATIONS, "observations");
            }
            times[size] = time(row);
        } catch (ResiduaException e) {
            rowError = e.getMessage();
            return;
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i][size] = columnErrors[i] == null ? number(row, i) : Double.NaN;
        }
        lines[size++] = row.line();
    }

    /** Keeps the first error. */
    void fail(String error) {
        rowError = rowError == null ? error : rowError;
    }

    private void makeRoom() {
        if (size == times.length) {
            int capacity = size + size / 2;
            times = Arrays.copyOf(times, capacity);
            lines = Arrays.copyOf(lines, capacity);
            offsets = Arrays.copyOf(offsets, capacity);
            Arrays.setAll(numbers, i -> Arrays.copyOf(numbers[i], capacity));
        }
    }

    private double time(Row row) {
        TimeColumn column = plan.roles().time;
        if (column.form() == Form.NONE) {
            return size;
        }
        double time = column.form() == Form.DATE ? date(column.text(row)) : column.number(row);
        if (Double.isNaN(time)) {
            String text = column.text(row);
            String problem = text.isEmpty() ? " has no date" : ": " + Cells.quote(text) + " is not a date";
            String hint = DateText.isDate(text)
                    ? " in the form of the others"
                    : "; correct it, or give --time none to take the rows in order";
            throw new ResiduaException("line " + row.line() + problem + hint);
        }
        return time;
    }

    private double date(String text) {
        Stamp stamp = DateText.parse(text, plan.dateOrder() == null ? DateOrder.DMY : plan.dateOrder());
        if (stamp == null) {
            return Double.NaN;
        }
        if (plan.dateOrder() == null && stamp.needsOrder() && doubtfulDate.isEmpty()) {
            doubtfulDate = text;
        }
        offsets[size] = stamp.offset();
        return (double) stamp.seconds();
    }

    private double number(Row row, int index) {
        int column = plan.numeric().get(index);
        String cell = row.cell(column);
        if (Cells.isMissing(cell)) {
            return Double.NaN;
        }
        double value = NumberText.parse(cell, plan.decimal());
        char unit = NumberText.unit(cell);
        if (Double.isFinite(value) && (value == 0 || units[index] == 0 || units[index] == unit)) {
            units[index] = value == 0 ? units[index] : unit;
            return value;
        }
        String where = plan.layout().hasHeader()
                ? " in the column " + Cells.quote(plan.columns().name(column))
                : "";
        columnErrors[index] = "line " + row.line() + ": " + Cells.quote(cell) + where + problem(cell, value);
        return Double.NaN;
    }

    private String problem(String cell, double value) {
        if (Double.isFinite(value)) {
            return " has another unit than the values above it";
        }
        if (Double.isInfinite(value) || Cells.isInfinity(cell)) {
            return " is infinite; leave the cell empty if the value is missing";
        }
        if (NumberText.isNumber(cell)) {
            return " is not a number with a decimal " + (plan.decimal() == DecimalMark.POINT ? "point" : "comma")
                    + "; write all numbers alike, or give --decimal";
        }
        if (cell.startsWith("=")) {
            return " is a formula with no saved result; open the file in a spreadsheet and save it again";
        }
        return " is not a number; write NA if the value is missing";
    }

    int size() {
        return size;
    }

    /** One of the numeric columns, in the order of the file. */
    double[] numbers(int index) {
        String error = columnErrors[index] == null ? rowError : columnErrors[index];
        if (error != null) {
            throw new ResiduaException(error);
        }
        return Arrays.copyOf(numbers[index], size);
    }

    Times times() {
        return new Times(
                Arrays.copyOf(times, size), Arrays.copyOf(offsets, size), lines, doubtfulDate, plan.roles().repeatHint);
    }
}
