package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.text.Decimals;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a model of counts, of a running total or of closed times needs of the values, and says about them. */
final class ValueRules {
    /** Beyond this a count is as good as continuous, and drawing one takes long. */
    private static final double LARGEST_COUNT = 1e7;

    private ValueRules() {}

    /** Takes the prepared series. */
    static void check(ModelSpec spec, TimeSeries series) {
        boolean areCounts = spec.shocks() == Shocks.COUNTS;
        for (int t = 0; t < series.length() && (areCounts || spec.isRunningTotal()); t++) {
            double value = series.value(t);
            if (spec.isRunningTotal() && value < 0) {
                throw new ResiduaException("a running total never falls, but the series falls by "
                        + Decimals.format(-value) + " at " + series.describe(t));
            }
            if (areCounts && !Double.isNaN(value) && !(value >= 0 && value <= LARGEST_COUNT && value % 1 == 0)) {
                throw new ResiduaException("counts are whole numbers from 0 to 10,000,000, but " + series.describe(t)
                        + (spec.isRunningTotal() ? " adds " : " is ") + Decimals.format(value));
            }
        }
    }

    /** Returns a warning if a time that the model takes as closed has a value other than 0. */
    static Optional<String> warning(ModelSpec spec, TimeSeries series) {
        boolean[] closed = spec.closedTimes(series, series.length());
        TimeSeries given = spec.isRunningTotal() ? series.asRecorded().increments() : series.asRecorded();
        int[] open = IntStream.range(0, closed.length)
                .filter(t -> closed[t] && Math.abs(given.value(t)) > 0)
                .toArray();
        if (open.length == 0) {
            return Optional.empty();
        }
        return Optional.of("The model takes " + series.describe(open[0]) + " as closed, but the value there is "
                + Decimals.format(given.value(open[0])) + ". It is left out"
                + (open.length == 1 ? "." : ", with " + (open.length - 1) + " more such values."));
    }
}
