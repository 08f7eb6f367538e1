package dev.residua.io.time;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The times of a series' rows, in the order of the file: seconds since 1970, or the numbers of a numeric column. */
public final class Times {
    final double[] values;
    /** Each row's offset from UTC, in seconds. */
    final int[] offsets;
    /** Whether the file states them. */
    final boolean hasOffsets;
    /** A date whose day and month may be either way round, or empty. */
    final String doubtfulDate;

    final TimeRules rules;
    /** The rows that have no value. */
    final BitSet blank;

    private final long[] lines;

    public Times(double[] values, int[] offsets, boolean hasOffsets, long[] lines, String doubtfulDate) {
        this(values, offsets, hasOffsets, lines, doubtfulDate, TimeRules.NONE, new BitSet());
    }

    private Times(
            double[] values,
            int[] offsets,
            boolean hasOffsets,
            long[] lines,
            String doubtfulDate,
            TimeRules rules,
            BitSet blank) {
        this.values = values;
        this.offsets = offsets;
        this.hasOffsets = hasOffsets;
        this.lines = lines;
        this.doubtfulDate = doubtfulDate;
        this.rules = rules;
        this.blank = blank;
    }

    /** These times as those of a column of values, to be laid out by these rules. */
    public Times of(double[] column, TimeRules newRules) {
        BitSet empty = new BitSet();
        IntStream.range(0, column.length)
                .filter(row -> Double.isNaN(column[row]))
                .forEach(empty::set);
        return new Times(values, offsets, hasOffsets, lines, doubtfulDate, newRules, empty);
    }

    /** The times of some of the rows. */
    public Times only(int[] rows) {
        BitSet empty = new BitSet();
        IntStream.range(0, rows.length).filter(i -> blank.get(rows[i])).forEach(empty::set);
        return new Times(
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray(),
                Arrays.stream(rows).map(row -> offsets[row]).toArray(),
                hasOffsets,
                Arrays.stream(rows).mapToLong(row -> lines[row]).toArray(),
                doubtfulDate,
                rules,
                empty);
    }

    /** The same instants, read on the clock of one offset. */
    Times atOffset(int offset) {
        double[] shifted = new double[values.length];
        Arrays.setAll(shifted, row -> values[row] - offsets[row] + offset);
        int[] same = new int[values.length];
        Arrays.fill(same, offset);
        return new Times(shifted, same, hasOffsets, lines, doubtfulDate, rules, blank);
    }

    /** The times as the local clock showed them. */
    Times withoutOffsets() {
        return new Times(values, new int[values.length], false, lines, doubtfulDate, rules, blank);
    }

    Times with(double[] newValues) {
        return new Times(newValues, offsets, hasOffsets, lines, doubtfulDate, rules, blank);
    }

    /** Takes the new times in the order of some rows, which are all of them. */
    Times with(int[] order, long[] seconds) {
        double[] newValues = new double[values.length];
        for (int i = 0; i < order.length; i++) {
            newValues[order[i]] = (double) seconds[i];
        }
        return with(newValues);
    }

    long[] seconds(int[] rows) {
        long[] seconds = new long[rows.length];
        Arrays.setAll(seconds, i -> (long) values[rows[i]]);
        return seconds;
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
