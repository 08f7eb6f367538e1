package dev.residua.core.series;

import java.time.Duration;
import java.time.temporal.ChronoUnit;

/**
 * The calendar unit between observations.
 *
 * @since 1.0
 */
public enum Frequency {
    /** Labelled {@code 1949}. */
    YEARLY(1, ChronoUnit.YEARS.getDuration()),
    /** Labelled {@code 1949-Q1}. */
    QUARTERLY(4, ChronoUnit.MONTHS.getDuration().multipliedBy(3)),
    /** Labelled {@code 1949-01}. */
    MONTHLY(12, ChronoUnit.MONTHS.getDuration()),
    /** Labelled {@code 1949-01-31}. */
    WEEKLY(52, ChronoUnit.WEEKS.getDuration()),
    /** Labelled {@code 1949-01-31}. */
    DAILY(7, ChronoUnit.DAYS.getDuration()),
    /** Monday to Friday, or another {@link Timeline#businessDays working week}, labelled {@code 1949-01-31}. */
    BUSINESS_DAILY(5, ChronoUnit.DAYS.getDuration()),
    /** Labelled {@code 1949-01-31T09:00}. */
    HOURLY(24, ChronoUnit.HOURS.getDuration()),
    /** Labelled {@code 1949-01-31T09:30}. */
    MINUTELY(1440, ChronoUnit.MINUTES.getDuration()),
    /** Labelled {@code 1949-01-31T09:30:15}. */
    SECONDLY(60, ChronoUnit.SECONDS.getDuration());

    private final int cycle;

    private final Duration length;

    Frequency(int cycle, Duration length) {
        this.cycle = cycle;
        this.length = length;
    }

    /**
     * Returns whether this unit is shorter than another. A working day is as long as any day.
     *
     * @since 1.2.0
     */
    public boolean isShorterThan(Frequency other) {
        return length.compareTo(other.length) < 0;
    }

    /** Returns how many units make the usual seasonal cycle: a year, a week, a day or a minute. */
    int cycle() {
        return cycle;
    }
}
