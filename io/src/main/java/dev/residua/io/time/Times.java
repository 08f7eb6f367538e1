package dev.residua.io.time;

import dev.residua.core.ResiduaException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The times of a series' rows, in the order of the file: seconds since 1970, or the numbers of a numeric column. */
public final class Times {
    final double[] values;
    /** Each row's offset from UTC, in seconds. */
    final int[] offsets;
    /** A date whose day and month may be either way round, or empty. */
    final String doubtfulDate;

    private final long[] lines;
    private final String repeatHint;

    public Times(double[] values, int[] offsets, long[] lines, String doubtfulDate, String repeatHint) {
        this.values = values;
        this.offsets = offsets;
        this.lines = lines;
        this.doubtfulDate = doubtfulDate;
        this.repeatHint = repeatHint;
    }

    Times with(double[] newValues) {
        return new Times(newValues, offsets, lines, doubtfulDate, repeatHint);
    }

    Times map(DoubleUnaryOperator change) {
        return with(Arrays.stream(values).map(change).toArray());
    }

    long line(int row) {
        return lines[row];
    }

    /** The rows from oldest to newest. */
    int[] order() {
        int[] order = new int[values.length];
        boolean ascending = true;
        for (int row = 0; row < order.length; row++) {
            order[row] = row;
            ascending &= row == 0 || values[row] > values[row - 1];
        }
        if (!ascending) {
            order = IntStream.of(order)
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> values[row]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return order;
    }

    ResiduaException repeated(int first, int second, String time) {
        return new ResiduaException(
                "line " + lines[second] + " repeats the time " + time + " of line " + lines[first] + repeatHint);
    }
}
