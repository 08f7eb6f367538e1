package dev.residua.forecast;

import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The times that one total adds up: the indices from {@code from} up to but excluding {@code to}.
 *
 * @param past the series up to its last value; later indices are forecast
 * @param beginsEarlier whether the period began before the series did
 * @param endsLater whether the period goes on after the horizon
 */
record Bracket(TimeSeries past, String label, int from, int to, boolean beginsEarlier, boolean endsLater) {
    /** Returns the brackets of the series and its horizon, in order. Over the horizon there is just one. */
    static List<Bracket> of(TimeSeries past, int horizon, TotalPeriod period) {
        int end = past.length() + horizon;
        if (period == TotalPeriod.HORIZON) {
            String label = past.label(past.length()) + (horizon == 1 ? "" : ".." + past.label(end - 1));
            return List.of(new Bracket(past, label, past.length(), end, false, false));
        }
        Timeline dates = period.datesOf(past);
        List<Bracket> brackets = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= end; to++) {
            boolean isOver = period.beginsAt(dates, to);
            if (isOver || to == end) {
                brackets.add(
                        new Bracket(past, period.label(dates, from), from, to, !period.beginsAt(dates, from), !isOver));
                from = to;
            }
        }
        return brackets;
    }

    /** Returns the first step that is forecast, counted from 1. */
    int firstStep() {
        return Math.max(from, past.length()) - past.length() + 1;
    }

    /** Returns the last step; it is below 1 if the period is over. */
    int lastStep() {
        return to - past.length();
    }

    int forecastSteps() {
        return Math.max(0, lastStep() - firstStep() + 1);
    }

    int observedSteps() {
        return (int) values().filter(value -> !Double.isNaN(value)).count();
    }

    int gaps() {
        return (int) values().filter(Double::isNaN).count();
    }

    double observed() {
        return values().filter(value -> !Double.isNaN(value)).sum();
    }

    boolean isWhole() {
        return !beginsEarlier && !endsLater && gaps() == 0;
    }

    /** Returns the sum of this bracket's steps of one path. */
    double sumOf(double[] path) {
        return Arrays.stream(path, firstStep() - 1, lastStep()).sum();
    }

    private DoubleStream values() {
        return IntStream.range(from, Math.min(to, past.length())).mapToDouble(past::value);
    }
}
