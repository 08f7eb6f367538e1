package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * What forecasts are added up over. A value belongs wholly to the period in which its own date falls.
 *
 * @since 1.2.0
 */
public enum TotalPeriod {
    /** All the steps that are forecast, which needs no dates. */
    HORIZON,
    /** The calendar year, labelled {@code 1961}. */
    YEAR,
    /** Labelled {@code 1961-Q1}. */
    QUARTER,
    /** Labelled {@code 1961-01}. */
    MONTH,
    /** Monday to Sunday, labelled {@code 1961-W05} as in ISO 8601. */
    WEEK,
    /** Labelled {@code 1961-01-31}. */
    DAY;

    private static final int LONGEST_HORIZON = 10_000;

    /** Enough to include a February, or two working days in a row. */
    private static final int STEPS_MEASURED = 12;

    /**
     * Returns the shortest horizon, of at least so many steps, that ends where a period does.
     *
     * @param series the series, whose steps count from its last value that is present
     * @param steps the least horizon, which is also returned if the period would end beyond 10,000 steps
     * @throws ResiduaException if the series has no dates, or one of its steps is longer than the period
     */
    public int roundUp(TimeSeries series, int steps) {
        if (this == HORIZON) {
            return steps;
        }
        Timeline dates = datesOf(series);
        int last = Origins.observedLength(series) - 1;
        return IntStream.rangeClosed(steps, LONGEST_HORIZON)
                .filter(step -> beginsAt(dates, last + step + 1))
                .findFirst()
                .orElse(steps);
    }

    /** Returns the series' dates, if they can be grouped by this calendar period. */
    Timeline datesOf(TimeSeries series) {
        Timeline dates = series.timeline()
                .orElseThrow(() -> new ResiduaException("totals by " + word()
                        + " need dates, and the series has none; total over the horizon instead"));
        // A leap year that starts on a Monday has the longest period of each kind at its start or in its third quarter.
        LocalDate longest = LocalDate.of(2024, this == QUARTER ? 7 : 1, 1);
        if (longest.atStartOfDay().plus(shortestStep(dates)).isAfter(nextStart(longest))) {
            throw new ResiduaException(
                    "totals by " + word() + " need a value at least once a " + word() + ", but the series is " + dates);
        }
        return dates;
    }

    /** Returns whether a new period begins at an index. */
    boolean beginsAt(Timeline dates, int index) {
        return !start(dates.dateTime(index).toLocalDate())
                .equals(start(dates.dateTime(index - 1).toLocalDate()));
    }

    /** Returns whether the step at an index runs on into the next period, as a week can into the next month. */
    boolean isOverrunAt(Timeline dates, int index) {
        LocalDateTime begins = dates.dateTime(index);
        return begins.plus(shortestStep(dates)).isAfter(nextStart(begins.toLocalDate()));
    }

    String label(Timeline dates, int index) {
        LocalDate day = dates.dateTime(index).toLocalDate();
        return switch (this) {
            case YEAR -> Integer.toString(day.getYear());
            case QUARTER -> day.getYear() + "-Q" + day.get(IsoFields.QUARTER_OF_YEAR);
            case MONTH -> YearMonth.from(day).toString();
            case WEEK ->
                String.format(
                        Locale.ROOT,
                        "%d-W%02d",
                        day.get(IsoFields.WEEK_BASED_YEAR),
                        day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case DAY, HORIZON -> day.toString();
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private LocalDate start(LocalDate day) {
        return switch (this) {
            case YEAR -> day.withDayOfYear(1);
            case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
            case MONTH -> day.withDayOfMonth(1);
            case WEEK -> day.with(DayOfWeek.MONDAY);
            case DAY, HORIZON -> day;
        };
    }

    private LocalDateTime nextStart(LocalDate day) {
        LocalDateTime start = start(day).atStartOfDay();
        return switch (this) {
            case YEAR -> start.plusYears(1);
            case QUARTER -> start.plusMonths(3);
            case MONTH -> start.plusMonths(1);
            case WEEK -> start.plusWeeks(1);
            case DAY, HORIZON -> start.plusDays(1);
        };
    }

    private static Duration shortestStep(Timeline dates) {
        return IntStream.range(0, STEPS_MEASURED)
                .mapToObj(index -> Duration.between(dates.dateTime(index), dates.dateTime(index + 1)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }
}
