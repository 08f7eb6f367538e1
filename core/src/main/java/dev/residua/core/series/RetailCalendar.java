package dev.residua.core.series;

import dev.residua.core.ResiduaException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A year of 52 whole weeks, cut into periods such as 4, 4 and 5 weeks a quarter. Every five or six years the last period
 * takes a 53rd week, which keeps the year in place. Immutable.
 *
 * <pre>{@code
 * // The year begins on the Sunday from 29 January to 4 February.
 * RetailCalendar.of(DayOfWeek.SUNDAY, MonthDay.of(2, 4), List.of(4, 5, 4, 4, 5, 4, 4, 5, 4, 4, 5, 4));
 * }</pre>
 *
 * @since 1.2.0
 */
public final class RetailCalendar {
    private static final int WEEKS = 52;
    private static final List<Integer> PERIODS_A_YEAR = List.of(4, 12, 13);

    private final DayOfWeek firstDay;
    private final MonthDay latestStart;
    private final List<Integer> weeks;
    private final boolean labelsLastDays;

    private RetailCalendar(DayOfWeek firstDay, MonthDay latestStart, List<Integer> weeks, boolean labelsLastDays) {
        this.firstDay = firstDay;
        this.latestStart = latestStart;
        this.weeks = weeks;
        this.labelsLastDays = labelsLastDays;
    }

    /**
     * Returns a calendar whose periods are labelled by their first days.
     *
     * @param firstDay the day on which every week begins
     * @param latestStart the year begins on this date, or on one of the six days before it
     * @param weeks the length of each period
     * @throws ResiduaException unless there are 4, 12 or 13 periods, which add up to 52 weeks
     */
    public static RetailCalendar of(DayOfWeek firstDay, MonthDay latestStart, List<Integer> weeks) {
        if (!PERIODS_A_YEAR.contains(weeks.size())
                || weeks.stream().anyMatch(length -> length < 1)
                || weeks.stream().mapToLong(Integer::longValue).sum() != WEEKS) {
            throw new ResiduaException("a retail year has 4, 12 or 13 periods that add up to 52 weeks, not " + weeks);
        }
        return new RetailCalendar(firstDay, latestStart, List.copyOf(weeks), false);
    }

    /** Returns this calendar with each period labelled by its last day. */
    public RetailCalendar withLastDaysAsLabels() {
        return new RetailCalendar(firstDay, latestStart, weeks, true);
    }

    /** Returns the day on which every week begins. */
    public DayOfWeek firstDay() {
        return firstDay;
    }

    /** Returns the latest date on which a year can begin. */
    public MonthDay latestStart() {
        return latestStart;
    }

    /** Returns the length of each period in a year of 52 weeks. */
    public List<Integer> weeks() {
        return weeks;
    }

    /** Returns whether a period is labelled by its last day, and not by its first. */
    public boolean labelsLastDays() {
        return labelsLastDays;
    }

    /** Returns the first day of a period, counted from the first that begins a year in the year 0. */
    LocalDate start(long period) {
        LocalDate start = yearStart(Math.toIntExact(Math.floorDiv(period, weeks.size())));
        for (int length : weeks.subList(0, Math.floorMod(period, weeks.size()))) {
            start = start.plusWeeks(length);
        }
        return start;
    }

    /** Returns the period that holds a day. */
    long periodOf(LocalDate day) {
        int year = day.getYear() + 1;
        while (yearStart(year).isAfter(day)) {
            year--;
        }
        long weeksLeft = (day.toEpochDay() - yearStart(year).toEpochDay()) / 7;
        int period = 0;
        while (period < weeks.size() - 1 && weeksLeft >= weeks.get(period)) {
            weeksLeft -= weeks.get(period++);
        }
        return (long) year * weeks.size() + period;
    }

    private LocalDate yearStart(int year) {
        return latestStart.atYear(year).with(TemporalAdjusters.previousOrSame(firstDay));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RetailCalendar that
                && firstDay == that.firstDay
                && latestStart.equals(that.latestStart)
                && weeks.equals(that.weeks)
                && labelsLastDays == that.labelsLastDays;
    }

    @Override
    public int hashCode() {
        return Objects.hash(firstDay.ordinal(), latestStart, weeks, labelsLastDays);
    }

    /** Returns a name such as {@code 4-4-5 periods} or {@code 13-week periods}. */
    @Override
    public String toString() {
        return (weeks.stream().distinct().count() == 1
                        ? weeks.get(0) + "-week"
                        : weeks.get(0) + "-" + weeks.get(1) + "-" + weeks.get(2))
                + " periods";
    }
}
