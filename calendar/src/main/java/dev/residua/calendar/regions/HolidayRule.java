package dev.residua.calendar.regions;

import com.google.common.base.Splitter;
import dev.residua.calendar.dates.Window;
import dev.residua.calendar.dates.YearlyDate;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A line that defines a holiday: {@code KEY DATE [WINDOW] [on WEEKDAYS] [announced DATE…]}. */
final class HolidayRule {
    /** An announced date stands in for a computed one that is at most so many days away. */
    private static final int FURTHEST_ANNOUNCED = 7;

    final String key;
    private final Years years;
    private final YearlyDate date;
    private final Window window;
    private final List<DayOfWeek> weekdays;
    private final List<LocalDate> announced = new ArrayList<>();

    HolidayRule(String key, List<String> words, Years years) {
        this.key = key;
        this.years = years;
        date = YearlyDate.of(words.get(0));
        window = words.stream().skip(1).findFirst().flatMap(Window::parse).orElse(Window.of(0));
        int on = words.indexOf("on");
        weekdays = on < 0
                ? List.of(DayOfWeek.values())
                : Splitter.on(',')
                        .splitToStream(words.get(on + 1))
                        .map(YearlyDate::weekday)
                        .toList();
        if (words.contains("announced")) {
            words.subList(words.indexOf("announced") + 1, words.size())
                    .forEach(day -> announced.add(LocalDate.parse(day)));
        }
    }

    Stream<Holiday> in(int year) {
        if (!years.contains(year)) {
            return Stream.empty();
        }
        return date.in(year).stream()
                .map(this::asAnnounced)
                .filter(day -> weekdays.contains(day.getDayOfWeek()))
                .map(LocalDate::toEpochDay)
                .flatMap(this::days);
    }

    /** A holiday of one day is its own anchor, as Good Friday is; the days of a longer one share the rule's date. */
    private Stream<Holiday> days(long base) {
        return LongStream.rangeClosed(base + window.from(), base + window.to())
                .mapToObj(day -> new Holiday(key, window.from() == window.to() ? day : base, day, day));
    }

    private LocalDate asAnnounced(LocalDate computed) {
        return announced.stream()
                .filter(day -> Math.abs(day.toEpochDay() - computed.toEpochDay()) <= FURTHEST_ANNOUNCED)
                .findFirst()
                .orElse(computed);
    }
}
