package dev.residua.io.time;

import dev.residua.core.series.RetailCalendar;
import dev.residua.core.series.Timeline;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises dates that begin or end the periods of a retail year. */
final class RetailPeriods {
    private static final List<List<Integer>> PATTERNS = List.of(
            everyQuarter(4, 4, 5),
            everyQuarter(4, 5, 4),
            everyQuarter(5, 4, 4),
            everyQuarter(13),
            Collections.nCopies(13, 4));

    /** The latest days on which a year begins if it ends nearest a month's end, in its last week, or in the next. */
    private static final List<Integer> USUAL_STARTS = List.of(4, 1, 7);

    private static final Pattern ENDING =
            Pattern.compile("(?<!\\p{L})(end(ed|ing|e|date)?|through)(?!\\p{L})|periodend");
    private static final Pattern BEGINNING = Pattern.compile("start|begin");
    private static final int DAYS_OF_52_WEEKS = 364;

    private RetailPeriods() {}

    private static List<Integer> everyQuarter(Integer... weeks) {
        return Collections.nCopies(4, List.of(weeks)).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Takes rising days that fall on one weekday, and their months. Returns null unless a calendar has them all. */
    static @Nullable Timeline find(long[] days, long[] months, String title) {
        if (days.length < fewestRows(months) || keepsToMonths(days)) {
            return null;
        }
        LocalDate first = LocalDate.ofEpochDay(days[0]);
        DayOfWeek weekday = first.getDayOfWeek();
        boolean areEnds = ENDING.matcher(title).find()
                || (!BEGINNING.matcher(title).find() && (weekday == DayOfWeek.FRIDAY || weekday == DayOfWeek.SATURDAY));
        return LocalDate.of(2001, 1, 1)
                .datesUntil(LocalDate.of(2002, 1, 1))
                .flatMap(latest -> PATTERNS.stream()
                        .map(weeks -> RetailCalendar.of(weekday.plus(areEnds ? 1 : 0), MonthDay.from(latest), weeks)))
                .map(calendar -> Timeline.retail(areEnds ? calendar.withLastDaysAsLabels() : calendar, first))
                .filter(periods -> fits(periods, days) && skipsFew(periods, days))
                .min(Comparator.comparingInt(RetailPeriods::oddness))
                .orElse(null);
    }

    /** The better the dates pass for months, the more it takes to show that they are not. Even quarters stay quarters. */
    private static int fewestRows(long[] months) {
        if (Clock.shortestStep(months) == 0) {
            return 4;
        }
        if (!Clock.isUnbroken(months)) {
            return 8;
        }
        return Clock.commonStep(months) == 1 ? 24 : Integer.MAX_VALUE;
    }

    /** The third Friday of each month, or its last, is also four or five weeks from the next. */
    private static boolean keepsToMonths(long[] days) {
        List<LocalDate> dates =
                Arrays.stream(days).mapToObj(LocalDate::ofEpochDay).toList();
        return dates.stream()
                                .map(date -> (date.getDayOfMonth() - 1) / 7)
                                .distinct()
                                .count()
                        == 1
                || dates.stream().allMatch(date -> date.plusWeeks(1).getMonth() != date.getMonth());
    }

    /** Whether each day is the label of a period. */
    static boolean fits(Timeline periods, long[] days) {
        return Arrays.stream(days)
                .allMatch(day -> periods.label(index(periods, day))
                        .equals(LocalDate.ofEpochDay(day).toString()));
    }

    private static int index(Timeline periods, long day) {
        return periods.indexAt(LocalDate.ofEpochDay(day).atStartOfDay()).orElse(0);
    }

    private static boolean skipsFew(Timeline periods, long[] days) {
        return index(periods, days[days.length - 1]) < 1.25 * days.length;
    }

    /** Without a 53rd week in the data several calendars fit, and the most usual is taken. */
    private static int oddness(Timeline periods) {
        MonthDay latest = periods.retailCalendar().orElseThrow().latestStart();
        int usual = USUAL_STARTS.indexOf(latest.getDayOfMonth());
        boolean opensYear = periods.ordinal(0) % periods.naturalPeriod() == 0;
        return (usual < 0 ? 16 : usual) + (opensYear ? 0 : 8) + (latest.getMonthValue() <= 2 ? 0 : 4);
    }

    static String note(Timeline periods, long[] days) {
        RetailCalendar calendar = periods.retailCalendar().orElseThrow();
        int length = index(periods, days[days.length - 1]) + 1;
        int perYear = periods.naturalPeriod();
        int next = 0;
        boolean showsLongYear = false;
        for (; next < length || !isLong(periods, next); next++) {
            showsLongYear |= next < length - 1 && isLong(periods, next);
        }
        return "the dates " + (calendar.labelsLastDays() ? "end " : "begin ") + calendar + ", " + perYear
                + " to a year; the next 53rd week "
                + (showsLongYear ? "falls" : "cannot be told from the dates, and is assumed to fall")
                + " in the period dated " + periods.label(next);
    }

    private static boolean isLong(Timeline periods, int index) {
        int perYear = periods.naturalPeriod();
        return (periods.ordinal(index) + 1) % perYear == 0
                && ChronoUnit.DAYS.between(periods.dateTime(index + 1 - perYear), periods.dateTime(index + 1))
                        > DAYS_OF_52_WEEKS;
    }
}
