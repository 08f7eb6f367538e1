package dev.residua.spark;

import dev.residua.core.ResiduaException;
import dev.residua.core.model.Lag;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays a series' rows along evenly spaced times.
 *
 * @param frequency null if the times only count observations
 * @param period 0 to take it from the dates
 * @param span as {@link Span} writes it, or null for the whole series
 */
record TimeAxis(
        String column,
        @Nullable Frequency frequency,
        int step,
        int period,
        @Nullable String span) implements Serializable {
    /** With more times than this for each row, the frequency is wrong or the series is irregular. */
    private static final int MOST_TIMES_PER_ROW = 2;

    /** Takes observations from the oldest to the newest. */
    TimeSeries series(List<Observation> rows, List<String> regressors, List<String> lags) {
        Timeline timeline = frequency == null ? null : timelineFrom(rows.get(0).time(), frequency);
        int[] positions = new int[rows.size()];
        for (int i = 0; i < positions.length; i++) {
            long time = rows.get(i).time();
            long position = timeline == null ? time - rows.get(0).time() : position(timeline, time);
            if (position < 0 || position >= (long) MOST_TIMES_PER_ROW * rows.size()) {
                throw new ResiduaException("more than half of the times from the first to the last have no row:"
                        + " check the frequency, or give gaps a row with a null value");
            }
            positions[i] = (int) position;
            if (i > 0 && positions[i] == positions[i - 1]) {
                throw new ResiduaException(
                        "two rows have the time " + (timeline == null ? time : timeline.label(positions[i])));
            }
        }
        TimeSeries series = timeline == null ? TimeSeries.of() : TimeSeries.of().withTimeline(timeline);
        series = series.withValues(place(rows, positions, 0));
        for (int j = 0; j < regressors.size(); j++) {
            series = series.withCovariate(regressors.get(j), place(rows, positions, j + 1));
        }
        // Before the cut, so that a lag reaches back beyond the span.
        for (String name : lags) {
            series = Lag.parse(name).orElseThrow().addedTo(series);
        }
        series = span == null ? series : Span.parse(span).cut(series);
        return period == 0 ? series : series.withPeriod(period);
    }

    private long position(Timeline timeline, long seconds) {
        String label = timelineFrom(seconds, timeline.frequency()).label(0);
        return timeline.indexOf(label)
                .orElseThrow(() -> new ResiduaException(
                        "the time " + label + " is not a whole number of steps into a series that is " + timeline));
    }

    private Timeline timelineFrom(long seconds, Frequency unit) {
        return Timeline.of(unit, LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC))
                .withStep(step);
    }

    private static double[] place(List<Observation> rows, int[] positions, int column) {
        double[] values = new double[positions[positions.length - 1] + 1];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < positions.length; i++) {
            values[positions[i]] = rows.get(i).value(column);
        }
        return values;
    }
}
