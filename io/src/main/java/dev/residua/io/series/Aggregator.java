package dev.residua.io.series;

import dev.residua.io.cells.Words;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.time.Axis;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lays columns along an axis on which rows may share a place. */
final class Aggregator {
    private final Axis axis;
    private final @Nullable Aggregation aggregation;
    private @Nullable LocalDateTime partPeriod;

    Aggregator(Axis axis, @Nullable Aggregation aggregation) {
        this.axis = axis;
        this.aggregation = aggregation;
    }

    /** {@code fileEnd} is the last slot that the whole file covers, or negative if the rows must show that. */
    double[] values(double[] column, int fileEnd, Consumer<String> notes) {
        if (aggregation == null) {
            return axis.place(column);
        }
        double[] values = combine(column, aggregation);
        long rows = Arrays.stream(axis.rowsInOrder())
                .filter(row -> !Double.isNaN(column[row]))
                .count();
        int[] filled = IntStream.range(0, values.length)
                .filter(slot -> !Double.isNaN(values[slot]))
                .toArray();
        if (rows > filled.length) {
            notes.accept(Words.count(rows, "value") + " became " + filled.length + ", by taking the "
                    + aggregation.name().toLowerCase(Locale.ROOT) + " at each time");
        }
        if (aggregation == Aggregation.SUM && filled.length > 0) {
            int last = filled[filled.length - 1];
            if (Arrays.stream(axis.rowsInOrder())
                    .anyMatch(row -> Double.isNaN(column[row])
                            && axis.slot(row) < last
                            && !Double.isNaN(values[axis.slot(row)]))) {
                notes.accept("some sums are too low, since they leave out missing values");
            }
            Axis.Coverage covered = axis.coverage(row -> !Double.isNaN(column[row]));
            dropUnless(covered.first(), values, filled[0], notes);
            boolean coversLast = fileEnd < 0 ? covered.last() : last <= fileEnd;
            dropUnless(coversLast, values, last, notes);
            partPeriod = coversLast || axis.timeline == null ? null : axis.timeline.dateTime(last);
        }
        return values;
    }

    @Nullable
    LocalDateTime partPeriod() {
        return partPeriod;
    }

    private void dropUnless(boolean isCovered, double[] values, int slot, Consumer<String> notes) {
        if (!isCovered && axis.timeline != null) {
            values[slot] = Double.NaN;
            notes.accept("left out " + axis.timeline.label(slot) + ", since the rows cover only a part of it");
        }
    }

    /** A price or a holiday does not add up over rows, so beside sums a regressor is averaged. */
    double[] covariate(double[] column) {
        return aggregation == null
                ? axis.place(column)
                : combine(column, aggregation == Aggregation.LAST ? aggregation : Aggregation.MEAN);
    }

    private double[] combine(double[] column, Aggregation way) {
        double[] combined = new double[axis.length()];
        int[] counts = new int[combined.length];
        for (int row : axis.rowsInOrder()) {
            if (!Double.isNaN(column[row])) {
                int slot = axis.slot(row);
                combined[slot] = column[row] + (way == Aggregation.LAST ? 0 : combined[slot]);
                counts[slot]++;
            }
        }
        Arrays.setAll(
                combined,
                slot -> counts[slot] == 0 ? Double.NaN : combined[slot] / (way == Aggregation.MEAN ? counts[slot] : 1));
        return combined;
    }
}
