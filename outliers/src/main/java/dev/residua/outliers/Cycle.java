package dev.residua.outliers;

import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.core.series.Timeline;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** A way in which the dates of a series come round again. Each turn of a cycle passes through the same slots. */
enum Cycle {
    SEASON,
    WEEKDAY,
    DAY_OF_MONTH,
    DATE;

    private static final int WEEK = 7;
    private static final int LAST_DAY = 31;
    private static final Set<Frequency> LONGER_THAN_A_WEEK =
            EnumSet.of(Frequency.YEARLY, Frequency.QUARTERLY, Frequency.MONTHLY);

    /** Returns the cycles that a series has, each once. */
    static List<Cycle> of(TimeSeries series) {
        List<Cycle> cycles = new ArrayList<>();
        Timeline dates = series.timeline().orElse(null);
        // A year is not a whole number of weeks, so the date follows it better than a period of 52 does.
        boolean isYearOfWeeks = dates != null && isWeekly(dates) && series.period() == dates.naturalPeriod();
        if (series.period() > 1 && !isYearOfWeeks) {
            cycles.add(SEASON);
        }
        if (dates == null || LONGER_THAN_A_WEEK.contains(dates.frequency())) {
            return cycles;
        }
        if (!isWeekly(dates)) {
            boolean seasonsAreWeekdays = series.period() <= WEEK
                    && ChronoUnit.DAYS.between(dates.dateTime(0), dates.dateTime(series.period())) == WEEK;
            if (!seasonsAreWeekdays) {
                cycles.add(WEEKDAY);
            }
            cycles.add(DAY_OF_MONTH);
        }
        cycles.add(DATE);
        return cycles;
    }

    /** Returns the slots that an observation falls in: one, except that a week holds seven dates. */
    IntStream slots(TimeSeries series, int index) {
        return switch (this) {
            case SEASON -> IntStream.of(series.season(index));
            case WEEKDAY -> IntStream.of(day(series, index).getDayOfWeek().getValue());
            case DAY_OF_MONTH -> IntStream.of(dayOfMonth(day(series, index)));
            case DATE ->
                IntStream.range(0, isWeekly(series.timeline().orElseThrow()) ? WEEK : 1)
                        .mapToObj(day(series, index)::plusDays)
                        .mapToInt(day -> day.getMonthValue() * LAST_DAY + day.getDayOfMonth());
        };
    }

    /** Returns a number that the observations of one slot share if they are in the same turn of the cycle. */
    long turn(TimeSeries series, int index) {
        return this == SEASON ? index : day(series, index).toEpochDay();
    }

    /** Names the slot of an observation, such as {@code December}, {@code Mondays} or {@code 25 December}. */
    String name(TimeSeries series, int index) {
        return switch (this) {
            case SEASON -> series.seasonName(index);
            case WEEKDAY -> format("EEEE's'", day(series, index));
            case DAY_OF_MONTH -> {
                int day = dayOfMonth(day(series, index));
                yield (day == LAST_DAY ? "the last day" : "day " + day) + " of the month";
            }
            case DATE ->
                (isWeekly(series.timeline().orElseThrow()) ? "the week around " : "")
                        + format("d MMMM", day(series, index));
        };
    }

    private static boolean isWeekly(Timeline dates) {
        return dates.frequency() == Frequency.WEEKLY;
    }

    private static LocalDate day(TimeSeries series, int index) {
        return series.timeline().orElseThrow().dateTime(index).toLocalDate();
    }

    private static int dayOfMonth(LocalDate day) {
        return day.getDayOfMonth() == day.lengthOfMonth() ? LAST_DAY : day.getDayOfMonth();
    }

    private static String format(String pattern, LocalDate day) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(day);
    }
}
