package dev.residua.io.time;

import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where each row of a series falls on an evenly spaced axis. */
public final class Axis {
    /** With more slots than this for each row, the times are not a regular series with gaps but an irregular one. */
    private static final int MOST_SLOTS_PER_ROW = 2;

    private static final int NO_SLOT = -1;

    public final @Nullable Timeline timeline;
    public final TimeRules rules;
    final List<String> notes = new ArrayList<>();
    /** The period that undated times imply, else 1. */
    public int undatedPeriod = 1;
    /** The day of a single row, which shows no frequency. */
    public @Nullable Timeline onlyDay;

    /** Given the rows that have a value, whether they reach both ends of a coarser frequency's periods. */
    Function<IntPredicate, Coverage> isCovered = observed -> new Coverage(true, true);

    private int[] slots;
    private int[] order;
    private final int length;
    private final int timesWithoutRow;
    private String noteOnOrder = "";

    /** Whether the rows cover all of the first period that has a value, and all of the last. */
    public record Coverage(boolean first, boolean last) {}

    /**
     * Takes rows from oldest to newest, and for each of them in that order its distance in steps from the first. Any other
     * row has no place.
     */
    Axis(Times times, int[] order, long[] steps, @Nullable Timeline timeline, boolean maySkipMost) {
        int rows = order.length;
        if (!maySkipMost && (steps[rows - 1] >= (long) MOST_SLOTS_PER_ROW * rows || 2 * skips(steps) > rows)) {
            throw irregular(times, order, steps);
        }
        if (steps[rows - 1] >= Limits.OBSERVATIONS) {
            throw Limits.exceeded("the series", Limits.OBSERVATIONS, "observations");
        }
        this.timeline = timeline;
        this.order = order;
        length = (int) steps[rows - 1] + 1;
        rules = times.rules;
        timesWithoutRow = length - rows;
        slots = new int[times.values.length];
        Arrays.fill(slots, NO_SLOT);
        boolean inOrder = true;
        boolean reversed = true;
        for (int i = 0; i < rows; i++) {
            slots[order[i]] = (int) steps[i];
            inOrder &= i == 0 || order[i] > order[i - 1];
            reversed &= i == 0 || order[i] < order[i - 1];
        }
        if (!inOrder) {
            noteOnOrder = (reversed ? "the newest row comes first, so the rows" : "the rows are out of order, so they")
                    + " were sorted by time";
        }
        if (length > rows && !rules.fills()) {
            int after = 1;
            while (steps[after] == after) {
                after++;
            }
            int count = length - rows;
            notes.add(count
                    + (count == 1
                            ? " time has no row and is a gap: "
                            : " times have no row and are gaps; the first is ")
                    + (timeline == null ? "the one before line " + times.line(order[after]) : timeline.label(after)));
        }
    }

    private static int skips(long[] steps) {
        int skips = 0;
        for (int i = 1; i < steps.length; i++) {
            skips += steps[i] - steps[i - 1] > 1 ? 1 : 0;
        }
        return skips;
    }

    /** The error for uneven times, which names the rows whose distance is least like the usual one. */
    private static TimeFault irregular(Times times, int[] order, long[] steps) {
        long[] distances = new long[steps.length - 1];
        Arrays.setAll(distances, i -> steps[i + 1] - steps[i]);
        long usual = Arrays.stream(distances).sorted().toArray()[distances.length / 2];
        int at = 0;
        for (int i = 1; i < distances.length; i++) {
            if (oddness(distances[i], usual) > oddness(distances[at], usual)) {
                at = i;
            }
        }
        return unevenlySpaced(times, order[at], order[at + 1]);
    }

    private static double oddness(long distance, long usual) {
        return Math.abs(Math.log((double) distance / usual));
    }

    static TimeFault unevenlySpaced(Times times, int row, int nextRow) {
        String where = times.line(row) == times.line(nextRow)
                ? "the titles of the columns"
                : "lines " + times.line(row) + " and " + times.line(nextRow);
        return new TimeFault("the times are not evenly spaced: see " + where, 0);
    }

    /** Makes an axis of distinct times into that of the rows that share them. */
    Axis shared(int[] timeOfRow, int[] rowsInOrder) {
        int[] slotOfTime = slots;
        slots = Arrays.stream(timeOfRow).map(time -> slotOfTime[time]).toArray();
        order = Arrays.stream(rowsInOrder).filter(row -> slots[row] != NO_SLOT).toArray();
        return this;
    }

    /** Makes an axis of some rows into that of all, of which the others have no place. */
    Axis among(int[] rows, int count) {
        int[] all = new int[count];
        Arrays.fill(all, NO_SLOT);
        for (int i = 0; i < rows.length; i++) {
            all[rows[i]] = slots[i];
        }
        slots = all;
        order = Arrays.stream(order).map(i -> rows[i]).toArray();
        return this;
    }

    Axis noting(String note) {
        notes.add(note);
        return this;
    }

    /** What was assumed, with or without the remark that the rows were sorted. */
    public List<String> notes(boolean withOrder) {
        return withOrder && !noteOnOrder.isEmpty()
                ? Stream.concat(Stream.of(noteOnOrder), notes.stream()).toList()
                : notes;
    }

    public int length() {
        return length;
    }

    public int timesWithoutRow() {
        return timesWithoutRow;
    }

    /** The place of a row, which is negative if it was left out. */
    public int slot(int row) {
        return slots[row];
    }

    /** The rows that have a place, from oldest to newest. */
    public int[] rowsInOrder() {
        return order;
    }

    public Coverage coverage(IntPredicate observed) {
        return isCovered.apply(observed);
    }

    /** The column laid along the axis, with NaN where there is no row. */
    public double[] place(double[] column) {
        double[] placed = new double[length];
        Arrays.fill(placed, Double.NaN);
        for (int row : order) {
            placed[slots[row]] = column[row];
        }
        return placed;
    }
}
