package dev.residua.core.model;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Lays a window on the dates of a fitted series. A few new rows do not show whether weekends count, when the shop is shut
 * or when a 53rd week comes, and one day may stand for its month.
 */
final class FittedDates {
    /** The nights and weekends of the shortest opening hours are fewer than this for each observation. */
    private static final int MOST_STEPS_FOR_ONE = 200;

    private FittedDates() {}

    /** Returns the window as it is, unless each of its values has a date of its own in the fitted series' calendar. */
    static TimeSeries lay(TimeSeries fitted, TimeSeries window) {
        Timeline old = fitted.timeline().orElse(null);
        Timeline dates = window.timeline().orElse(null);
        if (old == null || dates == null) {
            return window;
        }
        if (isPartOf(old, dates) || !mayBelongTo(old, dates, window.length())) {
            return hasMinuteAsPeriod(fitted, old) && window.period() == dates.naturalPeriod()
                    ? window.withPeriod(fitted.period())
                    : window;
        }
        int[] observed = IntStream.range(0, window.length())
                .filter(t -> !Double.isNaN(window.value(t)))
                .toArray();
        int[] places = Arrays.stream(observed)
                .flatMap(t -> place(old, dates, t).stream())
                .toArray();
        if (places.length == 0
                || Arrays.stream(places).distinct().count() < observed.length
                || (long) places[places.length - 1] - places[0] > (long) MOST_STEPS_FOR_ONE * window.length()) {
            return window;
        }
        Timeline later = old.from(places[0]);
        TimeSeries laid = window.withValues(moved(window.values(), dates, later))
                .withTimeline(later)
                .withPeriod(window.period() == dates.naturalPeriod() ? fitted.period() : window.period());
        for (String name : window.covariateNames()) {
            laid = laid.withCovariate(name, moved(window.covariate(name).orElseThrow(), dates, later));
        }
        return laid;
    }

    /** Release 1.1 gave every step of seconds the minute as its period, and its saved models keep that. */
    private static boolean hasMinuteAsPeriod(TimeSeries fitted, Timeline old) {
        return old.frequency() == Frequency.SECONDLY && fitted.period() == (60 % old.step() == 0 ? 60 / old.step() : 1);
    }

    private static boolean isPartOf(Timeline old, Timeline dates) {
        OptionalInt first = old.indexAt(dates.dateTime(0));
        return first.isPresent() && old.from(first.getAsInt()).equals(dates);
    }

    private static boolean mayBelongTo(Timeline old, Timeline dates, int length) {
        Frequency unit = old.frequency();
        Frequency own = dates.frequency();
        if (old.retailCalendar().isPresent()
                && (own == Frequency.WEEKLY || dates.retailCalendar().isPresent())) {
            return IntStream.range(0, length).allMatch(t -> hasLabel(old, dates, t));
        }
        if (length == 1 && own == Frequency.DAILY && own.isShorterThan(unit)) {
            return true;
        }
        boolean skipsTimes = skipsTimes(old) || skipsTimes(dates);
        return skipsTimes && !unit.isShorterThan(own) && !own.isShorterThan(unit) && old.step() == dates.step();
    }

    private static boolean skipsTimes(Timeline dates) {
        return dates.frequency() == Frequency.BUSINESS_DAILY
                || dates.openingHours().isPresent();
    }

    private static boolean hasLabel(Timeline old, Timeline dates, int index) {
        return old.label(place(old, dates, index).orElse(0)).equals(dates.label(index));
    }

    private static OptionalInt place(Timeline old, Timeline dates, int index) {
        boolean endsAreLabels = dates.retailCalendar()
                .filter(calendar -> calendar.labelsLastDays())
                .isPresent();
        LocalDateTime time = endsAreLabels ? dates.dateTime(index + 1).minusDays(1) : dates.dateTime(index);
        return old.indexAt(time);
    }

    private static double[] moved(double[] column, Timeline from, Timeline to) {
        int[] places = IntStream.range(0, column.length)
                .map(t -> place(to, from, t).orElse(-1))
                .toArray();
        double[] moved = new double[Arrays.stream(places).max().orElse(-1) + 1];
        Arrays.fill(moved, Double.NaN);
        for (int t = 0; t < column.length; t++) {
            if (places[t] >= 0 && !Double.isNaN(column[t])) {
                moved[places[t]] = column[t];
            }
        }
        return moved;
    }
}
