package dev.residua.calendar.regions;

import com.google.common.base.Splitter;
import dev.residua.calendar.dates.YearlyDate;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What one region's holidays need beyond the library's list. Not changed once it is made. */
final class Corrections {
    private final List<HolidayRule> rules = new ArrayList<>();
    private final List<HolidayRule> formerNames = new ArrayList<>();
    private final Set<String> replaced = new HashSet<>();
    private final List<Line> drops = new ArrayList<>();
    private final List<Line> adjustments = new ArrayList<>();
    private final List<Line> weekends = new ArrayList<>();
    private final List<Holiday> singleDays = new ArrayList<>();
    private String title = "";
    private Optional<String> lacking = Optional.empty();
    private Optional<Years> decreesKnown = Optional.empty();

    Corrections(List<Line> lines) {
        lines.forEach(this::read);
    }

    String title() {
        return title;
    }

    Optional<String> lacking() {
        return lacking;
    }

    Optional<Years> decreesKnown() {
        return decreesKnown;
    }

    boolean isWeekend(long day) {
        LocalDate date = LocalDate.ofEpochDay(day);
        for (Line weekend : weekends) {
            if (weekend.years().contains(date.getYear())) {
                return weekend.items().contains(YearlyDate.abbreviation(date.getDayOfWeek()));
            }
        }
        return date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
    }

    Stream<Holiday> formerNames(int year) {
        return formerNames.stream().flatMap(rule -> rule.in(year));
    }

    /** Returns a year's holidays, by date and then by key, given those of the library. */
    List<Holiday> apply(List<Holiday> listed, int year) {
        YearOfHolidays holidays = new YearOfHolidays(this::isWeekend);
        listed.stream()
                .filter(each -> !replaced.contains(each.key()))
                .filter(each -> drops.stream().noneMatch(drop -> drop.years().contains(year) && drop.concerns(each)))
                .forEach(holidays::add);
        rules.stream().flatMap(rule -> rule.in(year)).forEach(holidays::add);
        adjustments.stream().filter(line -> line.years().contains(year)).forEach(holidays::adjust);
        singleDays.stream()
                .filter(each -> LocalDate.ofEpochDay(each.date()).getYear() == year)
                .forEach(holidays::add);
        return holidays.toList();
    }

    private void read(Line line) {
        List<String> words = line.words();
        switch (line.verb()) {
            case "title" -> title = String.join(" ", words);
            case "lacks" -> lacking = Optional.of(String.join(" ", words));
            case "decrees" -> decreesKnown = Optional.of(line.years());
            case "weekend" -> weekends.add(line);
            case "drop" -> drops.add(line);
            case "substitute", "move", "extend", "between" -> adjustments.add(line);
            case "decreed" -> words.forEach(this::readSingleDays);
            case "former" -> formerNames.add(namedRule(line));
            case "also" -> rules.add(namedRule(line));
            default -> {
                rules.add(new HolidayRule(line.verb(), words, line.years()));
                replaced.add(line.verb());
            }
        }
    }

    private static HolidayRule namedRule(Line line) {
        return new HolidayRule(
                line.words().get(0), line.words().subList(1, line.words().size()), line.years());
    }

    /** Reads {@code 2019-04-30}, or {@code 2019-04-30+2} for that day and the next two. */
    private void readSingleDays(String text) {
        List<String> parts = Splitter.on('+').splitToList(text);
        long first = LocalDate.parse(parts.get(0)).toEpochDay();
        long last = first + (parts.size() > 1 ? Integer.parseInt(parts.get(1)) : 0);
        LongStream.rangeClosed(first, last).forEach(day -> singleDays.add(new Holiday("decreed", day, day, day)));
    }
}
