package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;
import static dev.residua.io.time.NumericTimes.PERIODS_PER_YEAR;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Numbered weeks. The first holds 4 January, and begins on Monday by ISO's rule but on Sunday by the epidemiologists'. The
 * two give a 53rd week to different years, which tells them apart.
 */
public final class Weeks {
    static final int MOST = 53;
    private static final Pattern EPIDEMIOLOGICAL =
            Pattern.compile("(?<!\\p{L})(epi(?!\\p{L})|epi(w|y|sem|d[eé]miol)|mmwr|cdc)");

    /** Years and weeks, packed as {@link NumericTimes} packs them. */
    private final Times times;

    private final int[] longYears;

    Weeks(Times times) {
        this.times = times;
        longYears = Arrays.stream(times.values)
                .filter(time -> week(time) == MOST)
                .mapToInt(Weeks::year)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Takes the days that {@code DateText} gives for weeks such as 2014-W53. */
    public static Axis spelled(Times days) {
        Weeks weeks = new Weeks(days.map(seconds -> {
            LocalDate day = Clock.dateTime((long) seconds).toLocalDate();
            int week = day.getDayOfWeek() == DayOfWeek.SUNDAY ? MOST : day.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
            return day.get(IsoFields.WEEK_BASED_YEAR) * PERIODS_PER_YEAR + week;
        }));
        return weeks.axis(true);
    }

    /** The first day of the week, if the options, the model or the title say so. */
    static @Nullable DayOfWeek stated(TimeRules rules) {
        Timeline calendar = rules.calendar();
        if (rules.step() != null && rules.step().unit() == Frequency.WEEKLY) {
            return rules.step().firstDay();
        }
        if (calendar != null && calendar.frequency() == Frequency.WEEKLY) {
            return calendar.dateTime(0).getDayOfWeek() == DayOfWeek.SUNDAY ? DayOfWeek.SUNDAY : DayOfWeek.MONDAY;
        }
        return EPIDEMIOLOGICAL.matcher(rules.title()).find() ? DayOfWeek.SUNDAY : null;
    }

    Axis axis(boolean isSpelledAsIso) {
        DayOfWeek stated = stated(times.rules);
        boolean looksEpidemiological = !isSpelledAsIso
                && longYears.length > 0
                && !skipsAWeek(DayOfWeek.SUNDAY)
                && skipsAWeek(DayOfWeek.MONDAY);
        boolean prefersSunday = stated == null ? looksEpidemiological : stated == DayOfWeek.SUNDAY;
        if (allows(DayOfWeek.SUNDAY) && (prefersSunday || !allows(DayOfWeek.MONDAY))) {
            return dated(DayOfWeek.SUNDAY).noting("the weeks were read as epidemiological ones, which begin on Sunday");
        }
        return allows(DayOfWeek.MONDAY) ? dated(DayOfWeek.MONDAY) : counted();
    }

    private boolean allows(DayOfWeek firstDay) {
        return Arrays.stream(longYears).allMatch(year -> isLong(year, firstDay));
    }

    private boolean skipsAWeek(DayOfWeek firstDay) {
        IntSummaryStatistics years =
                Arrays.stream(times.values).mapToInt(Weeks::year).summaryStatistics();
        return IntStream.range(years.getMin(), years.getMax())
                .anyMatch(year -> isLong(year, firstDay) && Arrays.binarySearch(longYears, year) < 0);
    }

    private static boolean isLong(int year, DayOfWeek firstDay) {
        return start(year, MOST, firstDay).isBefore(start(year + 1, 1, firstDay));
    }

    private static LocalDate start(int year, int week, DayOfWeek firstDay) {
        return LocalDate.of(year, 1, 4)
                .with(TemporalAdjusters.previousOrSame(firstDay))
                .plusWeeks(week - 1L);
    }

    private Axis dated(DayOfWeek firstDay) {
        return DatedTimes.axis(times.map(
                time -> (double) start(year(time), week(time), firstDay).toEpochDay() * DAY));
    }

    /** A fiscal year may begin on any date, which its weeks' numbers do not show. */
    private Axis counted() {
        Times counts = times.map(time -> (MOST - 1.0) * year(time)
                + week(time)
                + Arrays.stream(longYears).filter(year -> year < year(time)).count());
        Axis axis = new NumericTimes(counts).undated();
        axis.undatedPeriod = MOST - 1;
        return axis.noting("the years that have a week 53 fit neither ISO nor epidemiological weeks, so the weeks were"
                + " numbered in order, without dates");
    }

    private static int year(double time) {
        return (int) time / PERIODS_PER_YEAR;
    }

    private static int week(double time) {
        return (int) time % PERIODS_PER_YEAR;
    }
}
