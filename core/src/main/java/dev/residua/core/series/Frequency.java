package dev.residua.core.series;

/**
 * The calendar unit between observations.
 *
 * @since 1.0
 */
public enum Frequency {
    /** Labelled {@code 1949}. */
    YEARLY(1),
    /** Labelled {@code 1949-Q1}. */
    QUARTERLY(4),
    /** Labelled {@code 1949-01}. */
    MONTHLY(12),
    /** Labelled {@code 1949-01-31}. */
    WEEKLY(52),
    /** Labelled {@code 1949-01-31}. */
    DAILY(7),
    /** Monday to Friday, or another {@link Timeline#businessDays working week}, labelled {@code 1949-01-31}. */
    BUSINESS_DAILY(5),
    /** Labelled {@code 1949-01-31T09:00}. */
    HOURLY(24),
    /** Labelled {@code 1949-01-31T09:30}. */
    MINUTELY(1440),
    /** Labelled {@code 1949-01-31T09:30:15}. */
    SECONDLY(60);

    private final int cycle;

    Frequency(int cycle) {
        this.cycle = cycle;
    }

    /** Returns how many units make the usual seasonal cycle: a year, a week, a day or a minute. */
    int cycle() {
        return cycle;
    }
}
