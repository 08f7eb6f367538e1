package dev.residua.calendar.regions;

import dev.residua.calendar.dates.YearlyDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;

/** One year's holidays while the rules for substitute and bridging days are applied to them. */
final class YearOfHolidays {
    private static final Comparator<Holiday> BY_DATE =
            Comparator.comparingLong(Holiday::date).thenComparing(Holiday::key).thenComparingLong(Holiday::observed);

    private final List<Holiday> holidays = new ArrayList<>();
    private final LongPredicate isWeekend;

    YearOfHolidays(LongPredicate isWeekend) {
        this.isWeekend = isWeekend;
    }

    void add(Holiday holiday) {
        holidays.add(holiday);
    }

    void adjust(Line line) {
        holidays.sort(BY_DATE);
        switch (line.verb()) {
            case "substitute" -> substitute(line);
            case "move" -> holidays.replaceAll(each -> line.concerns(each) ? moved(each, line) : each);
            case "extend" ->
                List.copyOf(holidays).stream().filter(line::concerns).forEach(each -> extend(each, line));
            default ->
                List.copyOf(holidays)
                        .forEach(each -> fillDayAfter(each, line.words().get(0)));
        }
    }

    /** A holiday that is moved from one working day to another leaves the first a working day. */
    List<Holiday> toList() {
        return holidays.stream()
                .map(each -> isWeekend.test(each.date()) ? each : each.leavingItsDate())
                .distinct()
                .sorted(BY_DATE)
                .toList();
    }

    /** Gives the next free working day for each holiday that falls on one of the line's days, or on another holiday. */
    private void substitute(Line line) {
        holidays.replaceAll(each -> line.concerns(each) ? each.observedOn(each.date()) : each);
        for (int i = 0; i < holidays.size(); i++) {
            Holiday holiday = holidays.get(i);
            boolean clashes = line.items().contains("clash")
                    && holidays.stream()
                            .anyMatch(other -> other.observed() == holiday.date()
                                    && !other.key().equals(holiday.key()));
            if (line.concerns(holiday) && (clashes || line.items().contains(weekday(holiday.date())))) {
                long day = holiday.date() + 1;
                while (isWeekend.test(day) || isTaken(day)) {
                    day++;
                }
                holidays.set(i, holiday.observedOn(day));
            }
        }
    }

    private static Holiday moved(Holiday holiday, Line line) {
        return holiday.observedOn(
                holiday.date() + offsets(holiday, line).findFirst().orElse(0));
    }

    private void extend(Holiday holiday, Line line) {
        offsets(holiday, line)
                .mapToLong(offset -> holiday.date() + offset)
                .forEach(day -> add(new Holiday(holiday.key(), holiday.anchor(), day, day)));
    }

    private void fillDayAfter(Holiday holiday, String key) {
        long day = holiday.date() + 1;
        if (!isTaken(day) && !isWeekend.test(day) && holidays.stream().anyMatch(other -> other.date() == day + 1)) {
            add(new Holiday(key, day, day, day));
        }
    }

    /** Returns the days that items like {@code tue-1} give for the weekday of a holiday. */
    private static IntStream offsets(Holiday holiday, Line line) {
        String weekday = weekday(holiday.date());
        return line.items().stream()
                .filter(item -> item.startsWith(weekday))
                .mapToInt(item -> Integer.parseInt(item.substring(weekday.length())));
    }

    private boolean isTaken(long day) {
        return holidays.stream().anyMatch(each -> each.observed() == day);
    }

    private static String weekday(long day) {
        return YearlyDate.abbreviation(LocalDate.ofEpochDay(day).getDayOfWeek());
    }
}
