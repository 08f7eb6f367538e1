package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.TimeFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Says what to do about repeated or uneven times. Each option is tried on the rows before it is offered. */
final class TimeAdvice {
    private static final List<Frequency> FINEST_FIRST = List.of(
            Frequency.HOURLY,
            Frequency.DAILY,
            Frequency.WEEKLY,
            Frequency.MONTHLY,
            Frequency.QUARTERLY,
            Frequency.YEARLY);
    private static final int SHORTEST_USEFUL = 3;
    private static final double LARGEST_SHARE_OF_GAPS = 0.1;
    private static final String WAYS = " (or mean, or last)";

    private final RowGroup rows;
    private final int index;
    private final Plan plan;

    TimeAdvice(RowGroup rows, int index, Plan plan) {
        this.rows = rows;
        this.index = index;
        this.plan = plan;
    }

    /** {@code by} holds the options that were found to separate the series, or is empty. */
    String on(TimeFault fault, String by) {
        List<String> ways = new ArrayList<>();
        boolean isRepeat = fault.repeatedLine > 0;
        if (!by.isEmpty()) {
            ways.add(by + " if the file holds several series");
        }
        String blending = by.isEmpty() ? "" : ", which blends those series into one";
        if (isRepeat && works(null)) {
            ways.add("--aggregate sum" + WAYS + " to combine the rows of one time" + blending);
        } else {
            FINEST_FIRST.stream()
                    .filter(this::works)
                    .findFirst()
                    .ifPresent(frequency -> ways.add("--aggregate sum" + WAYS + " with --frequency "
                            + frequency.name().toLowerCase(Locale.ROOT) + blending));
        }
        if (!isRepeat && !plan.options().reshaped && rows.isOneRunForwards()) {
            ways.add("--time none to take the rows in order");
        }
        return ways.isEmpty() ? "; correct the times" : "; give " + String.join(", or ", ways);
    }

    private boolean works(@Nullable Frequency frequency) {
        ReadOptions options = plan.options().copy();
        options.aggregation = Aggregation.MEAN;
        options.frequency = frequency;
        try {
            TimeSeries series = new SeriesBuilder(rows, plan, options, note -> {}).build(index, "", null);
            return frequency == null
                    || (series.length() >= SHORTEST_USEFUL
                            && series.observedCount() >= (1 - LARGEST_SHARE_OF_GAPS) * series.length());
        } catch (TimeFault | ResiduaException fails) {
            return false;
        }
    }
}
