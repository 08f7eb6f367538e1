package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import dev.residua.io.cells.Cells;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The time between observations: a number of seconds or one of months. Its periods are counted from a fixed origin, so
 * they are the same in every file.
 *
 * @param firstDay the day on which its weeks begin
 */
public record Step(long seconds, long months, DayOfWeek firstDay) {
    static final int WEEK = 7 * DAY;
    private static final int LONGEST_MONTH = 31 * DAY;
    private static final int MOST_MONTHS = 1200;
    private static final Pattern COUNT_AND_UNIT = Pattern.compile("([1-9]\\d{0,5})? ?([a-z_-]+)");

    static Step ofSeconds(long seconds) {
        return new Step(seconds, 0, DayOfWeek.MONDAY);
    }

    static Step ofMonths(long months) {
        return new Step(0, months, DayOfWeek.MONDAY);
    }

    /** Reads a name such as {@code daily}, or a count and a unit such as {@code 5min}. */
    public static Step parse(String text) {
        Matcher parts = COUNT_AND_UNIT.matcher(text.strip().toLowerCase(Locale.ROOT));
        long count = parts.matches() && parts.group(1) != null ? Long.parseLong(parts.group(1)) : 1;
        Step step = switch (parts.matches() ? parts.group(2) : "") {
            case "secondly", "s", "sec", "second", "seconds" -> ofSeconds(count);
            case "minutely", "min", "mins", "minute", "minutes" -> ofSeconds(60 * count);
            case "hourly", "h", "hour", "hours" -> ofSeconds(3600 * count);
            case "daily", "d", "day", "days" -> ofSeconds(DAY * count);
            case "weekly", "w", "week", "weeks" -> ofSeconds(WEEK * count);
            case "epiweekly" -> new Step(WEEK * count, 0, DayOfWeek.SUNDAY);
            case "monthly", "mo", "month", "months" -> ofMonths(count);
            case "quarterly", "q", "quarter", "quarters" -> ofMonths(3 * count);
            case "yearly", "y", "year", "years" -> ofMonths(12 * count);
            case "business_daily" ->
                throw new ResiduaException(
                        "give --frequency daily: business days are recognised by their empty weekends");
            default ->
                throw new ResiduaException("--frequency takes hourly, daily, weekly, epiweekly, monthly, quarterly or"
                        + " yearly, or a step such as 30s, 5min, 2h, 10d, 2w or 6mo, not " + Cells.quote(text));
        };
        if (step.longest() > (long) MOST_MONTHS * LONGEST_MONTH) {
            throw new ResiduaException("--frequency " + text + " is longer than a century");
        }
        return step;
    }

    /** The largest unit that it is a whole number of. Half a year is six months. */
    Frequency unit() {
        if (months > 0) {
            return months % 12 == 0 ? Frequency.YEARLY : months == 3 ? Frequency.QUARTERLY : Frequency.MONTHLY;
        }
        if (seconds % DAY == 0) {
            return seconds % WEEK == 0 ? Frequency.WEEKLY : Frequency.DAILY;
        }
        return seconds % 3600 == 0 ? Frequency.HOURLY : seconds % 60 == 0 ? Frequency.MINUTELY : Frequency.SECONDLY;
    }

    /** The step of a timeline, leaving aside the times that it skips. */
    static Step of(Timeline timeline) {
        Step unit = ofOne(timeline.frequency());
        return new Step(unit.seconds * timeline.step(), unit.months * timeline.step(), DayOfWeek.MONDAY);
    }

    private static Step ofOne(Frequency unit) {
        return switch (unit) {
            case YEARLY -> ofMonths(12);
            case QUARTERLY -> ofMonths(3);
            case MONTHLY -> ofMonths(1);
            case WEEKLY -> ofSeconds(WEEK);
            case DAILY, BUSINESS_DAILY -> ofSeconds(DAY);
            case HOURLY -> ofSeconds(3600);
            case MINUTELY -> ofSeconds(60);
            case SECONDLY -> ofSeconds(1);
        };
    }

    long count() {
        return longest() / ofOne(unit()).longest();
    }

    private long longest() {
        return seconds + months * LONGEST_MONTH;
    }

    boolean isAsLongAs(Step other) {
        return seconds == other.seconds && months == other.months;
    }

    boolean isShorterThanOne(Frequency unit) {
        return longest() < ofOne(unit).longest();
    }

    public boolean hasTimesOfDay() {
        return unit().isShorterThan(Frequency.DAILY);
    }

    Timeline timeline(LocalDateTime start) {
        return Timeline.of(unit(), start).withStep(Math.toIntExact(count()));
    }

    /** The start of the period that holds a time, or of one so many after it. */
    long start(long time, int later) {
        if (months > 0) {
            long month = (Math.floorDiv(Clock.month(time), months) + later) * months;
            return LocalDate.of(0, 1, 1).plusMonths(month).toEpochDay() * DAY;
        }
        long origin = Clock.FIRST_MONDAY + (long) firstDay.ordinal() * DAY;
        return origin + (Math.floorDiv(time - origin, seconds) + later) * seconds;
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        if (count() == 1) {
            return firstDay == DayOfWeek.SUNDAY ? "epiweekly" : unit().name().toLowerCase(Locale.ROOT);
        }
        return count()
                + switch (unit()) {
                    case YEARLY -> "y";
                    case QUARTERLY, MONTHLY -> "mo";
                    case WEEKLY -> "w";
                    case DAILY, BUSINESS_DAILY -> "d";
                    case HOURLY -> "h";
                    case MINUTELY -> "min";
                    case SECONDLY -> "s";
                };
    }
}
