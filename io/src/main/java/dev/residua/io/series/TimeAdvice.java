package dev.residua.io.series;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.Fill;
import dev.residua.io.layout.Plan;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.Step;
import dev.residua.io.time.TimeFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what to do about repeated or uneven times. Each option is tried on the rows before it is offered. */
final class TimeAdvice {
    private static final List<Step> FINEST_FIRST = Stream.of(
                    "minutely 5min 15min hourly daily weekly monthly quarterly yearly".split(" "))
            .map(Step::parse)
            .toList();
    private static final Step DAILY = Step.parse("daily");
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
            Optional<Step> coarser = candidates().filter(this::works).findFirst();
            // Rows that a frequency keeps nearly all apart are regular ones with a few faults, and no list of events.
            boolean areEvents = coarser.map(step -> !keepsRowsApart(step)).orElse(true);
            Fill fill = areEvents && by.isEmpty() && plan.options().fill == null ? likelyFill(isRepeat) : null;
            if (fill != null) {
                filling(fill, isRepeat).ifPresent(ways::add);
            }
            String way = fill == Fill.PREVIOUS ? "--aggregate mean (or last, or sum)" : "--aggregate sum" + WAYS;
            coarser.ifPresent(step -> ways.add(way + " with --frequency " + step + blending));
        }
        if (!isRepeat && !plan.options().reshaped && rows.isOneRunForwards()) {
            ways.add("--time none to take the rows in order");
        }
        return ways.isEmpty() ? "; correct the times" : "; give " + String.join(", or ", ways);
    }

    /** Filling makes any frequency work, and a day is the one that is most often meant. */
    private Stream<Step> candidates() {
        return FINEST_FIRST.stream().filter(step -> plan.options().fill == null || !step.hasTimesOfDay());
    }

    private boolean keepsRowsApart(Step frequency) {
        TimeSeries series = averaged(frequency);
        return series != null && series.observedCount() >= (1 - 2 * LARGEST_SHARE_OF_GAPS) * rows.size();
    }

    private @Nullable Fill likelyFill(boolean isRepeat) {
        double[] values = rows.numbers(index);
        Fill likely = Filling.likely(values, isRepeat || plan.options().aggregation == Aggregation.SUM);
        return likely == null && rows.hasTimesOfDay() ? Filling.likely(values, true) : likely;
    }

    /** Offers the way of filling with whatever else it needs: rows of one time combined, or times of day made days. */
    private Optional<String> filling(Fill way, boolean isRepeat) {
        ReadOptions options = plan.options().copy();
        options.fill = way;
        if (!isRepeat && built(options) != null) {
            return Optional.of(Filling.offer(way));
        }
        String further = "";
        if (options.aggregation == null) {
            options.aggregation = way == Fill.ZERO ? Aggregation.SUM : Aggregation.LAST;
            further = "--aggregate " + options.aggregation.name().toLowerCase(Locale.ROOT) + " ";
        }
        if (options.frequency == null && built(options) == null) {
            if (works(DAILY)) {
                return Optional.empty();
            }
            options.frequency = DAILY;
            further += "--frequency daily ";
        }
        return built(options) == null ? Optional.empty() : Optional.of(further + Filling.offer(way));
    }

    private boolean works(@Nullable Step frequency) {
        TimeSeries series = averaged(frequency);
        return series != null
                && (frequency == null
                        || (series.length() >= SHORTEST_USEFUL
                                && series.observedCount() >= (1 - LARGEST_SHARE_OF_GAPS) * series.length()));
    }

    private @Nullable TimeSeries averaged(@Nullable Step frequency) {
        ReadOptions options = plan.options().copy();
        options.aggregation = Aggregation.MEAN;
        options.frequency = frequency;
        return built(options);
    }

    private @Nullable TimeSeries built(ReadOptions options) {
        try {
            return new SeriesBuilder(rows, plan, options, Frame.NONE, note -> {}).build(index, "", null);
        } catch (TimeFault | ResiduaException fails) {
            return null;
        }
    }
}
