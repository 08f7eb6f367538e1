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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lays a series' rows along evenly spaced times.
 *
 * @param dated whether the times are dates, and do not only count observations
 * @param frequency null if there are no dates, or their frequency is to be inferred
 * @param period 0 to take it from the dates
 * @param span as {@link Span} writes it, or null for the whole series
 */
record TimeAxis(
        String column,
        boolean dated,
        @Nullable Frequency frequency,
        int step,
        int period,
        @Nullable String span,
        RowRules rules)
        implements Serializable {
    /** With more times than this for each row, the frequency is wrong or the series is irregular. */
    private static final int MOST_TIMES_PER_ROW = 2;

    private static final Set<Frequency> WITHIN_A_DAY = Set.of(Frequency.HOURLY, Frequency.MINUTELY, Frequency.SECONDLY);

    TimeAxis withTimes(String newColumn, boolean areDates, @Nullable Frequency unit, int units) {
        return new TimeAxis(newColumn, areDates, unit, units, period, span, rules);
    }

    TimeAxis withPeriod(int newPeriod) {
        return new TimeAxis(column, dated, frequency, step, newPeriod, span, rules);
    }

    TimeAxis withSpan(Span newSpan) {
        return new TimeAxis(column, dated, frequency, step, period, newSpan.toString(), rules);
    }

    TimeAxis with(RowRules newRules) {
        return new TimeAxis(column, dated, frequency, step, period, span, newRules);
    }

    /** Takes observations from the oldest to the newest, and the series of a saved model that they follow, if any. */
    TimeSeries series(
            List<Observation> rows,
            List<String> regressors,
            List<String> lags,
            @Nullable TimeSeries past,
            Consumer<String> notes) {
        TimeSeries series = laid(asDatesIfMidnights(rows, past), regressors, past, notes);
        // Before the cut, so that a lag reaches back beyond the span.
        for (String name : lags) {
            series = Lag.parse(name).orElseThrow().addedTo(series);
        }
        series = span == null ? series : Span.parse(span).cut(series);
        return period == 0 ? series : series.withPeriod(period);
    }

    /** Spark infers text like 2024-01 as midnight in the session's time zone, which in UTC may be in another month. */
    private List<Observation> asDatesIfMidnights(List<Observation> rows, @Nullable TimeSeries past) {
        Optional<Frequency> known = Optional.ofNullable(frequency)
                .or(() ->
                        Optional.ofNullable(past).flatMap(TimeSeries::timeline).map(Timeline::frequency));
        if (!rows.get(0).isInstant() || known.filter(WITHIN_A_DAY::contains).isPresent()) {
            return rows;
        }
        List<Observation> local = rows.stream().map(Observation::onLocalClock).toList();
        if (local.stream().allMatch(Observation::isAtMidnight)) {
            return local;
        }
        if (frequency != null && !rows.stream().allMatch(Observation::isAtMidnight)) {
            throw new ResiduaException("the timestamps are not at midnight, so their days depend on the time zone;"
                    + " for those of the session, use col(\"" + column + "\").cast(\"timestamp_ntz\")");
        }
        return rows;
    }

    private TimeSeries laid(
            List<Observation> rows, List<String> regressors, @Nullable TimeSeries past, Consumer<String> notes) {
        if (!dated) {
            return stated(rows, regressors);
        }
        if (frequency == null || rules.changeRows()) {
            return rules.place(
                    frequency == null ? rules.frequency() : RowRules.step(frequency, step),
                    period,
                    rows,
                    regressors,
                    past,
                    notes);
        }
        TimeSeries plain;
        try {
            plain = stated(rows, regressors);
        } catch (ResiduaException uneven) {
            return recognised(rows, regressors, past, dates -> true, notes).orElseThrow(() -> uneven);
        }
        boolean maySkipTimes = plain.length() > rows.size()
                || (past != null
                        && past.timeline().filter(TimeAxis::hasOwnCalendar).isPresent());
        return maySkipTimes
                ? recognised(rows, regressors, past, TimeAxis::hasOwnCalendar, notes)
                        .orElse(plain)
                : plain;
    }

    private static boolean hasOwnCalendar(Timeline dates) {
        return dates.openingHours().isPresent() || dates.retailCalendar().isPresent();
    }

    /** Returns the series as the command would read it, if it has the stated frequency and dates that are wanted. */
    private Optional<TimeSeries> recognised(
            List<Observation> rows,
            List<String> regressors,
            @Nullable TimeSeries past,
            Predicate<Timeline> wanted,
            Consumer<String> notes) {
        List<String> held = new ArrayList<>();
        TimeSeries series;
        try {
            series = rules.place(null, period, rows, regressors, past, held::add);
        } catch (ResiduaException uneven) {
            return Optional.empty();
        }
        if (series.timeline()
                .filter(dates -> dates.frequency() == frequency && dates.step() == step && wanted.test(dates))
                .isEmpty()) {
            return Optional.empty();
        }
        held.forEach(notes);
        return Optional.of(series);
    }

    private TimeSeries stated(List<Observation> rows, List<String> regressors) {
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
        return series;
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
