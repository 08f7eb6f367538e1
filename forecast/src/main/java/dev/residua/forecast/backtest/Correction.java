package dev.residua.forecast.backtest;

import dev.residua.core.exhibit.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A remedy that has one number for each range of horizons, and its trial on origins that it has not seen. */
final class Correction {
    private static final int FEWEST_ROWS = 4;
    private static final int MOST_REFITS = 4;
    private static final int MOST_NAMED = 4;

    private final Panel panel;
    private final List<Horizons> ranges;
    private final ToDoubleFunction<int[]> estimate;
    private final double neutral;
    private final Loss loss;
    private final double[] values;

    /** How bad a forecast is once it has been corrected by a number. */
    interface Loss {
        double of(int row, double number);
    }

    /** The neutral number is the one that changes nothing. */
    Correction(Panel panel, List<Horizons> ranges, ToDoubleFunction<int[]> estimate, double neutral, Loss loss) {
        this.panel = panel;
        this.ranges = ranges;
        this.estimate = estimate;
        this.neutral = neutral;
        this.loss = loss;
        values = ranges.stream()
                .mapToDouble(range -> estimate.applyAsDouble(range.rows()))
                .toArray();
    }

    double value(int range) {
        return values[range];
    }

    double totalLoss() {
        return IntStream.range(0, values.length)
                .mapToDouble(k -> Arrays.stream(ranges.get(k).rows())
                        .mapToDouble(i -> loss.of(i, values[k]))
                        .sum())
                .sum();
    }

    /**
     * Returns the corrected loss over the uncorrected one on the later half of the origins, or {@code NaN} if they are too
     * few. The numbers are estimated anew a few times, always from values that were known at the origins they serve.
     */
    double laterRatio() {
        long[] origins = IntStream.range(0, panel.size())
                .mapToLong(panel::origin)
                .distinct()
                .toArray();
        int stride = (int) Math.ceil(origins.length / (2.0 * MOST_REFITS));
        double before = 0;
        double after = 0;
        int tried = 0;
        for (int first = origins.length / 2; first < origins.length; first += stride) {
            long from = origins[first];
            long to = origins[Math.min(first + stride, origins.length) - 1];
            for (Horizons range : ranges) {
                int[] known = Arrays.stream(range.rows())
                        .filter(i -> panel.origin(i) + panel.horizon(i) <= from)
                        .toArray();
                double number = known.length < FEWEST_ROWS ? Double.NaN : estimate.applyAsDouble(known);
                for (int i : range.rows()) {
                    if (Double.isFinite(number) && panel.origin(i) >= from && panel.origin(i) <= to) {
                        before += loss.of(i, neutral);
                        after += loss.of(i, number);
                        tried++;
                    }
                }
            }
        }
        return tried < FEWEST_ROWS ? Double.NaN : after / before;
    }

    /** Returns the numbers as a phrase: each with its horizon or, if they are many, their name in the table and the first. */
    String inWords(String name, int digits) {
        List<String> parts = IntStream.range(0, values.length)
                .filter(k -> Double.isFinite(values[k]))
                .mapToObj(k -> Numbers.format(values[k], digits) + " at " + ranges.get(k))
                .toList();
        if (parts.isEmpty()) {
            return "an amount that cannot be estimated from these forecasts";
        }
        String last = parts.get(parts.size() - 1);
        if (parts.size() > MOST_NAMED) {
            return "the " + name + " that the table gives for its horizon, such as " + parts.get(0);
        }
        return parts.size() == 1
                ? last
                : parts.stream().limit(parts.size() - 1L).collect(Collectors.joining(", ")) + " and " + last;
    }
}
