package dev.residua.io.backtest;

import static dev.residua.io.cells.DateText.DAY;

import com.google.common.math.LongMath;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The even steps on which the forecast times lie. Unlike the axis of a series it may be nearly empty, as when a week is
 * forecast once a quarter, and an origin may fall between two steps.
 */
final class ForecastAxis {
    private static final int WEEK = 7;
    private static final int WORKING_DAYS = 5;
    private static final int SHORTEST_MONTH = 25;
    /** Day 0, the first of January 1970, was a Thursday. */
    private static final int DAYS_FROM_MONDAY = 3;
    /** The last working day of a month is at most this far from its end. */
    private static final int MONTH_END_SLACK = 3;

    private enum Unit {
        COUNT,
        SECOND,
        WORKING_DAY,
        MONTH
    }

    private final Unit unit;
    private final long first;
    private final long step;
    private final int dayOfMonth;

    ForecastAxis(long[] anyOrder, boolean isCounter) {
        long[] times = Arrays.stream(anyOrder).distinct().sorted().toArray();
        unit = isCounter ? Unit.COUNT : unitOf(times);
        first = times[0];
        dayOfMonth = unit == Unit.MONTH ? dateTime(first).getDayOfMonth() : 1;
        long common = commonStep(Arrays.stream(times).map(this::tick).toArray());
        step = common > 0 ? common : unit == Unit.SECOND ? DAY : 1;
    }

    /** Whether some dates fill most of their axis. */
    static boolean areEven(long[] times) {
        ForecastAxis axis = new ForecastAxis(times, false);
        long slots = axis.slot(Arrays.stream(times).max().orElseThrow()) + 1;
        return 2 * Arrays.stream(times).distinct().count() > slots;
    }

    private static Unit unitOf(long[] times) {
        long common = commonStep(times);
        long shortest = IntStream.range(1, times.length)
                .mapToLong(i -> times[i] - times[i - 1])
                .min()
                .orElse(0);
        long months = Arrays.stream(times).map(ForecastAxis::month).distinct().count();
        boolean areWeeks = common % (WEEK * DAY) == 0 && times.length > 2 && shortest == common;
        if (shortest >= SHORTEST_MONTH * DAY && months == times.length && !areWeeks && keepTheirDay(times)) {
            return Unit.MONTH;
        }
        boolean skipsWeekends = common == DAY
                && Arrays.stream(times).allMatch(time -> weekday(time) < WORKING_DAYS)
                && week(times[times.length - 1]) > week(times[0]);
        return skipsWeekends ? Unit.WORKING_DAY : Unit.SECOND;
    }

    private static boolean keepTheirDay(long[] times) {
        int day = dateTime(times[0]).getDayOfMonth();
        return Arrays.stream(times).allMatch(time -> Math.abs(dateTime(time).getDayOfMonth() - day) < WEEK);
    }

    /** Returns the step of a time that was forecast, counted from the first. */
    long slot(long time) {
        return Math.floorDiv(tick(time) - tick(first), step);
    }

    /** Returns the last step that had come at an origin. */
    long slotAt(long origin) {
        boolean isEarlyInMonth = unit == Unit.MONTH
                && dateTime(origin).getDayOfMonth() + MONTH_END_SLACK
                        < Math.min(dayOfMonth, dateTime(origin).toLocalDate().lengthOfMonth());
        return Math.floorDiv(tick(origin) - (isEarlyInMonth ? 1 : 0) - tick(first), step);
    }

    private long tick(long time) {
        return switch (unit) {
            case COUNT, SECOND -> time;
            case WORKING_DAY -> WORKING_DAYS * week(time) + Math.min(weekday(time), WORKING_DAYS - 1);
            case MONTH -> month(time);
        };
    }

    /** Returns the dates from a slot on, which may be negative. */
    Optional<Timeline> from(int slot) {
        if (unit == Unit.COUNT || step > Integer.MAX_VALUE) {
            return Optional.empty();
        }
        Timeline dates = timeline();
        return Optional.of(Timeline.of(dates.frequency(), dates.dateTime(slot)).withStep(dates.step()));
    }

    private Timeline timeline() {
        if (unit == Unit.WORKING_DAY) {
            return timeline(Frequency.BUSINESS_DAILY, 1);
        }
        if (unit == Unit.MONTH) {
            if (step % 12 == 0) {
                return timeline(Frequency.YEARLY, 12);
            }
            return step == 3 ? timeline(Frequency.QUARTERLY, 3) : timeline(Frequency.MONTHLY, 1);
        }
        if (step % DAY == 0) {
            return step % (WEEK * DAY) == 0 ? timeline(Frequency.WEEKLY, WEEK * DAY) : timeline(Frequency.DAILY, DAY);
        }
        if (step % 3600 == 0) {
            return timeline(Frequency.HOURLY, 3600);
        }
        return step % 60 == 0 ? timeline(Frequency.MINUTELY, 60) : timeline(Frequency.SECONDLY, 1);
    }

    private Timeline timeline(Frequency frequency, int ticksPerUnit) {
        return Timeline.of(frequency, dateTime(first)).withStep((int) (step / ticksPerUnit));
    }

    private static long commonStep(long[] rising) {
        return Arrays.stream(rising).map(tick -> tick - rising[0]).reduce(0, LongMath::gcd);
    }

    private static long month(long time) {
        LocalDate date = dateTime(time).toLocalDate();
        return 12L * date.getYear() + date.getMonthValue();
    }

    private static long week(long time) {
        return Math.floorDiv(Math.floorDiv(time, DAY) + DAYS_FROM_MONDAY, WEEK);
    }

    private static int weekday(long time) {
        return Math.floorMod(Math.floorDiv(time, DAY) + DAYS_FROM_MONDAY, WEEK);
    }

    private static LocalDateTime dateTime(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }
}
