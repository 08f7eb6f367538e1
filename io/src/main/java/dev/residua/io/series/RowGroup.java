package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.DateText;
import dev.residua.io.cells.DateText.Stamp;
import dev.residua.io.cells.Grain;
import dev.residua.io.cells.Limits;
import dev.residua.io.cells.Row;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.TimeColumn;
import dev.residua.io.layout.TimeColumn.Form;
import dev.residua.io.time.NumericTimes;
import dev.residua.io.time.TimeNames;
import dev.residua.io.time.Times;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows that share a key, as primitives. A bad cell is remembered, so that it fails only the series it belongs to. */
final class RowGroup {
    private static final int SPARE_ROWS = 16;

    final String key;
    private final Plan plan;
    private final double[][] numbers;
    private final CellReader[] readers;
    private double[] times;
    private long[] lines;
    private int[] offsets;
    private boolean hasOffsets;
    /** The ordinal of each row's {@link Grain}. */
    private byte[] grains;

    private int size;
    private String doubtfulDate = "";
    private @Nullable String rowError;

    /** A group of more rows than the limit fails at once, before it takes any memory. */
    RowGroup(String key, long expectedRows, Plan plan) {
        this.key = key;
        this.plan = plan;
        if (expectedRows > Limits.OBSERVATIONS) {
            rowError = tooLong().getMessage();
        }
        int capacity = rowError == null ? (int) expectedRows : 0;
        numbers = new double[plan.numeric().size()][capacity];
        readers = plan.numeric().stream()
                .map(column -> new CellReader(plan, column))
                .toArray(CellReader[]::new);
        times = new double[capacity];
        lines = new long[capacity];
        offsets = new int[capacity];
        grains = new byte[capacity];
    }

    private static ResiduaException tooLong() {
        return Limits.exceeded("the series", Limits.OBSERVATIONS, "observations");
    }

    void add(Row row) {
        if (rowError != null) {
            return;
        }
        try {
            makeRoom();
            String misfit = plan.layout().misfit(row);
            if (misfit != null) {
                throw new ResiduaException(misfit);
            }
            if (key.isEmpty() && !plan.roles().keys.isEmpty()) {
                throw new ResiduaException("line " + row.line() + " has no name in the --by column");
            }
            times[size] = time(row);
        } catch (ResiduaException e) {
            rowError = e.getMessage();
            return;
        }
        for (int i = 0; i < numbers.length; i++) {
            numbers[i][size] = readers[i].read(row);
        }
        lines[size++] = row.line();
    }

    /** Keeps the first error. */
    void fail(String error) {
        rowError = rowError == null ? error : rowError;
    }

    private void makeRoom() {
        if (size == Limits.OBSERVATIONS) {
            throw tooLong();
        }
        if (size == times.length) {
            int capacity = size + size / 2 + SPARE_ROWS;
            times = Arrays.copyOf(times, capacity);
            lines = Arrays.copyOf(lines, capacity);
            offsets = Arrays.copyOf(offsets, capacity);
            grains = Arrays.copyOf(grains, capacity);
            Arrays.setAll(numbers, i -> Arrays.copyOf(numbers[i], capacity));
        }
    }

    private double time(Row row) {
        TimeColumn column = plan.roles().time;
        if (column.form() == Form.NONE) {
            return size;
        }
        double time = column.form() == Form.DATE ? date(column.text(row)) : number(column, row);
        if (Double.isNaN(time)) {
            String text = column.text(row);
            String problem = text.isEmpty() ? " has no date" : ": " + Cells.quote(text) + " is not a date";
            // Without the times, a total or a stray line among readable dates would become an observation.
            boolean noneIsReadable = plan.columns().sample().stream().noneMatch(column::isReadable);
            String hint = DateText.isDate(text)
                    ? " in the form of the others"
                    : noneIsReadable
                            ? "; write dates like 2024-01-31, or give --time none to take the rows in order"
                            : "; correct or delete the line";
            throw new ResiduaException("line " + row.line() + problem + hint);
        }
        return time;
    }

    private double number(TimeColumn column, Row row) {
        double time = column.number(row);
        boolean isYear = Double.isNaN(time) && column.isWholeYear(row);
        grains[size] = (byte) (isYear ? Grain.YEAR : Grain.MONTH).ordinal();
        return isYear ? 0 : time;
    }

    private double date(String text) {
        Stamp stamp = DateText.parse(text, plan.dateOrder() == null ? DateOrder.DMY : plan.dateOrder());
        stamp = stamp == null ? DateText.wholeYear(text) : stamp;
        if (stamp == null) {
            return Double.NaN;
        }
        if (plan.dateOrder() == null && stamp.needsOrder() && doubtfulDate.isEmpty()) {
            doubtfulDate = text;
        }
        offsets[size] = stamp.offset();
        hasOffsets |= stamp.hasOffset();
        grains[size] = (byte) stamp.grain().ordinal();
        return (double) stamp.seconds();
    }

    /** Call after the last row. A thirteenth month, where there is no fourteenth, is the year as a whole. */
    void finish() {
        TimeColumn column = plan.roles().time;
        boolean isMonths = column.form() == Form.YEAR_AND_PERIOD && TimeNames.isMonth(column.name());
        boolean isPacked = column.form() == Form.NUMBER
                && size > 13
                && Arrays.stream(times, 0, size)
                        .allMatch(time -> time > 160_000 && time < 230_000 && time % 100 >= 1 && time % 100 <= 13);
        for (int row = 0; row < size && (isMonths || isPacked); row++) {
            if (times[row] % (isMonths ? NumericTimes.PERIODS_PER_YEAR : 100) == 13) {
                grains[row] = (byte) Grain.YEAR.ordinal();
            }
        }
    }

    int size() {
        return size;
    }

    /** The rows of the finest frequency, or null if that is all of them. */
    int @Nullable [] finest(Consumer<String> notes) {
        return FinestRows.of(grains, times, size, notes);
    }

    /** Whether the finest of the times are numbered weeks, such as 2024-W05, with no day among them. */
    boolean hasNumberedWeeks(int @Nullable [] kept) {
        return (kept == null ? IntStream.range(0, size) : Arrays.stream(kept))
                .allMatch(row -> grains[row] == Grain.WEEK.ordinal());
    }

    boolean hasTimesOfDay() {
        return plan.roles().time.form() == Form.DATE
                && Arrays.stream(times, 0, size).anyMatch(time -> time % DateText.DAY != 0);
    }

    /** Whether the rows are of one frequency and go forwards in time, so that their order alone makes a series. */
    boolean isOneRunForwards() {
        return IntStream.range(1, size)
                .allMatch(row -> grains[row] == grains[0] && (times[row] > times[row - 1] || !doubtfulDate.isEmpty()));
    }

    /** The first line whose time occurs again, or 0. */
    long repeatedLine() {
        if (rowError != null
                || plan.options().aggregation != null
                || IntStream.range(1, size).allMatch(row -> times[row] > times[row - 1])) {
            return 0;
        }
        int[] finest = finest(note -> {});
        int[] rows = finest != null ? finest : IntStream.range(0, size).toArray();
        double[] sorted = Arrays.stream(rows)
                .mapToDouble(row -> times[row] - offsets[row])
                .sorted()
                .toArray();
        for (int i = 1; i < sorted.length; i++) {
            double time = sorted[i];
            if (time == sorted[i - 1]) {
                return lines[
                        Arrays.stream(rows)
                                .filter(row -> times[row] - offsets[row] == time)
                                .findFirst()
                                .orElseThrow()];
            }
        }
        return 0;
    }

    CellReader reader(int index) {
        return readers[index];
    }

    /** One of the numeric columns, in the order of the file. */
    double[] numbers(int index) {
        String error = readers[index].error() == null ? rowError : readers[index].error();
        if (error != null) {
            throw new ResiduaException(error);
        }
        return Arrays.copyOf(numbers[index], size);
    }

    Times times() {
        boolean isFull = size == times.length;
        return new Times(isFull ? times : Arrays.copyOf(times, size), offsets, hasOffsets, lines, doubtfulDate);
    }
}
