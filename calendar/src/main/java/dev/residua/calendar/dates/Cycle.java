package dev.residua.calendar.dates;

import dev.residua.core.series.OpeningHours;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cycle of the calendar, or one of a stated number of observations. */
public final class Cycle {
    public static final Cycle DAY = new Cycle("day", 1, 0);
    public static final Cycle WEEK = new Cycle("week", 7, 0);
    public static final Cycle MONTH = new Cycle("month", 365.2425 / 12, 0);
    public static final Cycle YEAR = new Cycle("year", 365.2425, 0);

    private static final double ROUNDING = 1e-9;

    private final String name;
    private final double days;
    private final double observations;

    private Cycle(String name, double days, double observations) {
        this.name = name;
        this.days = days;
        this.observations = observations;
    }

    public static List<Cycle> ofCalendar() {
        return List.of(DAY, WEEK, MONTH, YEAR);
    }

    public static Cycle of(BigDecimal observations) {
        return new Cycle(observations.stripTrailingZeros().toPlainString(), 0, observations.doubleValue());
    }

    public String name() {
        return name;
    }

    public boolean needsDates() {
        return days > 0;
    }

    /** Returns the number of observations in one turn, such as 52.18 weeks in a year. */
    public double length(TimeSeries series) {
        if (!needsDates()) {
            return observations;
        }
        Timeline dates = series.timeline().orElseThrow();
        if (dates.retailCalendar().isPresent()) {
            return days / YEAR.days * dates.naturalPeriod();
        }
        OpeningHours hours = dates.openingHours().orElse(null);
        if (hours != null) {
            double usualDay = (double) hours.perWeek() / dates.daysOfWeek().size();
            double day = hours.perDay().isPresent() ? hours.perDay().getAsInt() : usualDay;
            return equals(DAY) ? day : days / 7 * hours.perWeek();
        }
        double units = switch (dates.frequency()) {
            case YEARLY -> days / YEAR.days;
            case QUARTERLY -> days / YEAR.days * 4;
            case MONTHLY -> days / YEAR.days * 12;
            case WEEKLY -> days / 7;
            case DAILY -> days;
            case BUSINESS_DAILY -> days * dates.daysOfWeek().size() / 7;
            case HOURLY -> days * 24;
            case MINUTELY -> days * 1440;
            case SECONDLY -> days * 86_400;
        };
        return units / dates.step();
    }

    /** Returns whether the turns differ in length, as days do where the opening hours are shorter on Saturdays. */
    public boolean isUneven(TimeSeries series) {
        return equals(DAY)
                && series.timeline()
                        .flatMap(Timeline::openingHours)
                        .filter(hours -> hours.perDay().isEmpty())
                        .isPresent();
    }

    /**
     * Returns the harmonics up to a number that are this cycle's own. The others repeat every day, or every seasonal
     * period, so they belong to that shorter cycle, and a seasonal difference would remove them.
     */
    public int[] harmonics(TimeSeries series, int highest) {
        double length = length(series);
        boolean holdsDays = equals(WEEK) && DAY.length(series) > 1 && !DAY.isUneven(series);
        double shorter = holdsDays ? DAY.length(series) : series.period();
        return IntStream.rangeClosed(1, highest)
                .filter(j -> shorter >= length || !isWhole(j * shorter / length))
                .toArray();
    }

    /** Returns whether a harmonic turns once in two observations, where its sine is always zero. */
    public boolean lacksSine(TimeSeries series, int harmonic) {
        return !isUneven(series) && Math.abs(2 * harmonic - length(series)) < ROUNDING;
    }

    /** Returns after how many observations the {@link #angles} repeat exactly, or the count if they do not within it. */
    int repeatsAfter(TimeSeries series, int count) {
        double length = length(series);
        boolean repeats = length >= 1 && length == Math.rint(length) && !equals(MONTH) && !isUneven(series);
        return repeats ? (int) Math.min(count, length) : count;
    }

    /** Returns how far the cycle has turned at each observation, in radians from midnight, Monday or 1 January. */
    public double[] angles(TimeSeries series, int count) {
        double[] angles = new double[count];
        if (equals(MONTH)) {
            Timeline dates = series.timeline().orElseThrow();
            Arrays.setAll(angles, t -> 2 * Math.PI * shareOfMonth(dates.dateTime(t)));
        } else if (isUneven(series)) {
            Timeline dates = series.timeline().orElseThrow();
            Arrays.setAll(angles, t -> 2 * Math.PI * shareOfDay(dates.dateTime(t)));
        } else {
            double length = length(series);
            double first = series.timeline().map(dates -> dates.ordinal(0)).orElse(0L) % length;
            Arrays.setAll(angles, t -> 2 * Math.PI * ((first + t) / length));
        }
        return angles;
    }

    private static double shareOfMonth(LocalDateTime time) {
        return (time.getDayOfMonth() - 1 + shareOfDay(time))
                / time.toLocalDate().lengthOfMonth();
    }

    private static double shareOfDay(LocalDateTime time) {
        return time.toLocalTime().toSecondOfDay() / 86_400.0;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < ROUNDING;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cycle that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
