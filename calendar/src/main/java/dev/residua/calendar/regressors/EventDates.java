package dev.residua.calendar.regressors;

import com.google.common.base.Splitter;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.YearlyDate;
import dev.residua.core.ResiduaException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one of an event's dates. */
final class EventDates {
    private static final Pattern ONCE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:\\.\\.(\\d{4}-\\d\\d-\\d\\d))?");
    private static final Pattern YEARLY = Pattern.compile("(\\d\\d-\\d\\d)(?:\\.\\.(\\d\\d-\\d\\d))?");
    private static final Pattern WEEKDAY = Pattern.compile("(\\d\\d)-(mon|tue|wed|thu|fri|sat|sun)([1-4]|-last)");
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

    private EventDates() {}

    static Function<DayGrid, Stream<Span>> parse(String text) {
        try {
            Matcher parts = ONCE.matcher(text);
            if (parts.matches()) {
                return once(LocalDate.parse(parts.group(1)), LocalDate.parse(end(parts)));
            }
            if (parts.usePattern(YEARLY).matches()) {
                return yearly(MonthDay.parse("--" + parts.group(1)), MonthDay.parse("--" + end(parts)));
            }
            if (parts.usePattern(WEEKDAY).matches()) {
                ChronoField.MONTH_OF_YEAR.checkValidValue(Integer.parseInt(parts.group(1)));
                return weekday(YearlyDate.of(text));
            }
        } catch (DateTimeException noSuchDay) {
            throw new ResiduaException("the event's date '" + text + "' is not in the calendar", noSuchDay);
        }
        throw new ResiduaException("cannot read the event's date '" + text + "': write it like 2024-03-01,"
                + " 2024-03-01..2024-03-03, 12-24 or 11-fri4, and join several with +");
    }

    /** Puts a date that {@link #parse} has accepted into words, such as "the fourth Friday of November". */
    static String words(String text) {
        Matcher parts = WEEKDAY.matcher(text);
        if (parts.matches()) {
            String week = parts.group(3).equals("-last") ? "last" : ORDINALS.get(Integer.parseInt(parts.group(3)) - 1);
            return "the " + week + " " + Phases.word(YearlyDate.weekday(parts.group(2))) + " of "
                    + Phases.word(Month.of(Integer.parseInt(parts.group(1))));
        }
        return Splitter.on("..").splitToStream(text).map(EventDates::day).collect(Collectors.joining(" to "));
    }

    private static String day(String text) {
        int monthAt = text.length() - "12-24".length();
        MonthDay day = MonthDay.parse("--" + text.substring(monthAt));
        return day.getDayOfMonth() + " " + Phases.word(day.getMonth())
                + (monthAt == 0 ? "" : " " + text.substring(0, monthAt - 1));
    }

    private static String end(Matcher range) {
        return range.group(range.group(2) == null ? 1 : 2);
    }

    private static Function<DayGrid, Stream<Span>> once(LocalDate first, LocalDate last) {
        if (last.isBefore(first)) {
            throw new ResiduaException("the event's range " + first + ".." + last + " ends before it begins");
        }
        return grid -> Stream.of(new Span(first.toEpochDay(), last.toEpochDay()));
    }

    /** A range may run into the next year, so the year before the grid counts too. */
    private static Function<DayGrid, Stream<Span>> yearly(MonthDay first, MonthDay last) {
        int yearsLater = last.isBefore(first) ? 1 : 0;
        return grid -> IntStream.concat(grid.years().limit(1).map(year -> year - 1), grid.years())
                .filter(year -> first.isValidYear(year) || !first.equals(last))
                .mapToObj(year -> new Span(
                        first.atYear(year).toEpochDay() + (first.isValidYear(year) ? 0 : 1),
                        last.atYear(year + yearsLater).toEpochDay()));
    }

    private static Function<DayGrid, Stream<Span>> weekday(YearlyDate date) {
        return grid ->
                grid.years().mapToObj(year -> Span.of(date.in(year).get(0).toEpochDay()));
    }
}
