package dev.residua.core.model;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;

/** Places one window of a series against another. */
final class Windows {
    private static final int FEWEST_SHARED_VALUES = 4;
    private static final int LONGEST_GAP = 100_000;

    private Windows() {}

    /** Returns how many steps after the fitted series a window starts; negative if it starts before. */
    static int shift(TimeSeries fitted, TimeSeries window) {
        if (!frequency(fitted).equals(frequency(window))) {
            throw new ResiduaException(
                    "the model was fitted to " + frequency(fitted) + " data, but the series is " + frequency(window));
        }
        if (fitted.period() != window.period()) {
            throw new ResiduaException(
                    "the model has period " + fitted.period() + ", but the series has period " + window.period());
        }
        if (fitted.timeline().isEmpty()) {
            return shiftByValues(fitted, window);
        }
        Timeline old = fitted.timeline().orElseThrow();
        Timeline dates = window.timeline().orElseThrow();
        int last = fitted.length() - 1;
        int after = old.indexOf(dates.label(0)).orElse(-1);
        int shift = after >= 0 ? after : -dates.indexOf(old.label(0)).orElse(0);
        if (!old.openingHours().equals(dates.openingHours())
                || !old.retailCalendar().equals(dates.retailCalendar())) {
            throw notInLine(old, dates);
        }
        // Weeks that begin on another day, or other working days, share a frequency but not their dates.
        for (int index : new int[] {0, last}) {
            if (window.locate(old.label(index)).orElse(Integer.MIN_VALUE) != index - shift
                    && !old.label(index).equals(dates.label(index - shift))) {
                throw notInLine(old, dates);
            }
        }
        return shift;
    }

    private static ResiduaException notInLine(Timeline old, Timeline dates) {
        return new ResiduaException(
                "the dates of the series, " + dates + ", do not line up with those of the model, " + old);
    }

    /** Returns the window with whatever the fitted series has before it, and gaps for any time between the two. */
    static TimeSeries joined(TimeSeries fitted, TimeSeries given) {
        TimeSeries window = onFittedClock(fitted, given);
        int shift = shift(fitted, window.asRecorded());
        if (shift <= 0) {
            // Without dates, positions count from the model's first observation.
            return window.timeline().isEmpty() ? window.slice(-shift, window.length()) : window;
        }
        if (shift - fitted.length() > LONGEST_GAP) {
            throw new ResiduaException(
                    "the series starts more than " + LONGEST_GAP + " steps after the model's last observation");
        }
        TimeSeries longer = withKnownLags(fitted, window.asRecorded(), shift).withLeadingGaps(shift);
        TimeSeries joined = longer.withValues(overlaid(fitted.values(), longer.values(), shift));
        for (String name : longer.covariateNames()) {
            double[] past = fitted.covariate(name).orElse(new double[0]);
            joined = joined.withCovariate(
                    name, overlaid(past, longer.covariate(name).orElseThrow(), shift));
        }
        return joined;
    }

    /** A lagged column begins after the window does, and the fitted series may know the values between. */
    static TimeSeries withKnownLags(TimeSeries fitted, TimeSeries window, int shift) {
        TimeSeries filled = window;
        for (String name : window.covariateNames()) {
            double[] column = window.covariate(name).orElseThrow();
            double[] past = fitted.covariate(name).orElse(new double[0]);
            int end = Math.min(unknownAtStart(column), past.length - shift);
            for (int t = Math.max(0, -shift); t < end; t++) {
                column[t] = past[t + shift];
            }
            filled = filled.withCovariate(name, column);
        }
        return filled;
    }

    private static int unknownAtStart(double[] column) {
        return (int) Arrays.stream(column).takeWhile(Double::isNaN).count();
    }

    /** Returns the window on the clock and the calendar that the model was fitted by, as far as its times allow. */
    static TimeSeries onFittedClock(TimeSeries fitted, TimeSeries window) {
        return FittedDates.lay(fitted, atFittedOffset(fitted, window));
    }

    /** Cycles take their phase from the clock, so a window in summer time goes on the model's. Opening hours are local. */
    private static TimeSeries atFittedOffset(TimeSeries fitted, TimeSeries window) {
        ZoneOffset old = fitted.timeline().flatMap(Timeline::offset).orElse(null);
        ZoneOffset own = window.timeline().flatMap(Timeline::offset).orElse(null);
        if (old == null
                || own == null
                || old.equals(own)
                || window.timeline().flatMap(Timeline::openingHours).isPresent()) {
            return window;
        }
        Timeline dates = window.timeline().orElseThrow();
        LocalDateTime start =
                dates.dateTime(0).atOffset(own).withOffsetSameInstant(old).toLocalDateTime();
        return window.withTimeline(Timeline.of(dates.frequency(), start)
                        .withStep(dates.step())
                        .withOffset(old))
                .withPeriod(window.period());
    }

    private static double[] overlaid(double[] past, double[] column, int shift) {
        System.arraycopy(past, 0, column, 0, Math.min(shift, past.length));
        return column;
    }

    private static String frequency(TimeSeries series) {
        return series.timeline()
                .map(dates -> dates.frequency().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + (dates.step() == 1 ? "" : " (step " + dates.step() + ")"))
                .orElse("undated");
    }

    /**
     * Takes the overlap with the most equal values beyond unequal ones, since some may have been revised. The window
     * may begin earlier only by the rows that its lags lack.
     */
    private static int shiftByValues(TimeSeries fitted, TimeSeries window) {
        int earliest = -window.covariateNames().stream()
                .mapToInt(name -> unknownAtStart(window.covariate(name).orElseThrow()))
                .max()
                .orElse(0);
        int best = Integer.MIN_VALUE;
        int bestLead = FEWEST_SHARED_VALUES - 1;
        for (int shift = earliest; Math.min(fitted.length() - shift, window.length()) > bestLead; shift++) {
            int overlap = Math.min(fitted.length() - shift, window.length());
            int first = Math.max(0, -shift);
            int lead = overlap - first;
            for (int t = first; t < overlap && lead > bestLead; t++) {
                lead -= Double.compare(fitted.value(shift + t), window.value(t)) == 0 ? 0 : 2;
            }
            if (lead > bestLead) {
                best = shift;
                bestLead = lead;
            }
        }
        if (best < earliest) {
            throw new ResiduaException("the series has no dates, so it must begin with at least " + FEWEST_SHARED_VALUES
                    + " of the values that the model was fitted to, so that the two can be lined up");
        }
        return best;
    }
}
