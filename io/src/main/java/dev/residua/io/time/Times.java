package dev.residua.io.time;

import dev.residua.core.series.Frequency;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The times of a series' rows, in the order of the file: seconds since 1970, or the numbers of a numeric column. */
public final class Times {
    final double[] values;
    /** Each row's offset from UTC, in seconds. */
    final int[] offsets;
    /** Whether the file states them. */
    final boolean hasOffsets;
    /** A date whose day and month may be either way round, or empty. */
    final String doubtfulDate;

    /** Whether rows may share a time. */
    final boolean merges;
    /** The frequency to which they are merged, if not their own. */
    final @Nullable Frequency frequency;

    private final long[] lines;

    public Times(double[] values, int[] offsets, boolean hasOffsets, long[] lines, String doubtfulDate) {
        this(values, offsets, hasOffsets, lines, doubtfulDate, false, null);
    }

    private Times(
            double[] values,
            int[] offsets,
            boolean hasOffsets,
            long[] lines,
            String doubtfulDate,
            boolean merges,
            @Nullable Frequency frequency) {
        this.values = values;
        this.offsets = offsets;
        this.hasOffsets = hasOffsets;
        this.lines = lines;
        this.doubtfulDate = doubtfulDate;
        this.merges = merges;
        this.frequency = frequency;
    }

    /** These times with rows allowed to share one or, given a frequency, to share one of its periods. */
    public Times merging(@Nullable Frequency coarser) {
        return new Times(values, offsets, hasOffsets, lines, doubtfulDate, true, coarser);
    }

    /** The times of some of the rows. */
    public Times only(int[] rows) {
        return new Times(
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
                Arrays.stream(rows).map(row -> offsets[row]).toArray(),
                hasOffsets,
                Arrays.stream(rows).mapToLong(row -> lines[row]).toArray(),
                doubtfulDate,
                merges,
                frequency);
    }

    /** The same instants, read on the clock of one offset. */
    Times atOffset(int offset) {
        double[] shifted = new double[values.length];
        Arrays.setAll(shifted, row -> values[row] - offsets[row] + offset);
        int[] same = new int[values.length];
        Arrays.fill(same, offset);
        return new Times(shifted, same, hasOffsets, lines, doubtfulDate, merges, frequency);
    }

    Times with(double[] newValues) {
        return new Times(newValues, offsets, hasOffsets, lines, doubtfulDate, merges, frequency);
    }

    Times map(DoubleUnaryOperator change) {
        return with(Arrays.stream(values).map(change).toArray());
    }

    long line(int row) {
        return lines[row];
    }

    /** The rows from oldest to newest. Rows of one time keep their order, which is reversed if the newest come first. */
    int[] order() {
        int last = values.length - 1;
        boolean ascends = true;
        boolean descends = true;
        for (int row = 0; row < last; row++) {
            ascends &= values[row] <= values[row + 1];
            descends &= values[row] >= values[row + 1];
        }
        if (ascends || descends) {
            int[] order = new int[values.length];
            for (int row = 0; row <= last; row++) {
                order[row] = ascends ? row : last - row;
            }
            return order;
        }
        // Sorts primitives, each a row's rank and then its number: boxed rows would take several times the memory.
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return IntStream.rangeClosed(0, last)
                .mapToLong(row -> (long) Arrays.binarySearch(sorted, values[row]) << Integer.SIZE | row)
                .sorted()
                .mapToInt(rankAndRow -> (int) rankAndRow)
                .toArray();
    }

    TimeFault repeated(int first, int second, String time) {
        long earlier = Math.min(lines[first], lines[second]);
        return new TimeFault(
                "line " + Math.max(lines[first], lines[second]) + " repeats the time " + time + " of line " + earlier,
                Math.max(1, earlier));
    }
}
