package dev.residua.calendar.dates;

import java.time.LocalDate;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A feast that moves through the Gregorian calendar, whichever country keeps it. */
public enum Festival {
    /** From the eve, the seven days of China's public holiday. */
    CHINESE_NEW_YEAR("Chinese New Year", -1, 5),
    /** The five days around Lakshmi Puja. */
    DIWALI("Diwali", -2, 2),
    RAMADAN("Ramadan", 0, 28),
    EID_AL_FITR("Eid al-Fitr", 0, 2),
    EID_AL_ADHA("Eid al-Adha", 0, 3),
    /** Western Easter, from Good Friday to the Monday. */
    EASTER("Easter", -2, 1);

    private final String title;
    private final int from;
    private final int to;

    Festival(String title, int from, int to) {
        this.title = title;
        this.from = from;
        this.to = to;
    }

    public static Optional<Festival> named(String key) {
        return Arrays.stream(values())
                .filter(festival -> festival.key().equalsIgnoreCase(key))
                .findFirst();
    }

    static String keys() {
        return Arrays.stream(values()).map(Festival::key).collect(Collectors.joining(" "));
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    /** Returns the days that the feast itself lasts. */
    public Window duration() {
        return new Window(from, to);
    }

    public List<Span> around(DayGrid grid, Window window) {
        List<Span> spans = new ArrayList<>();
        for (int year : grid.holidayYears().toArray()) {
            for (LocalDate date : dates(year)) {
                spans.add(window.around(date.toEpochDay()));
            }
        }
        return spans;
    }

    /** Returns the dates in a Gregorian year; an Islamic feast may have two. */
    public List<LocalDate> dates(int year) {
        return switch (this) {
            case CHINESE_NEW_YEAR -> List.of(NewMoons.chineseNewYear(year));
            case DIWALI -> List.of(NewMoons.diwali(year));
            case RAMADAN -> islamic(year, 9, 1);
            case EID_AL_FITR -> islamic(year, 10, 1);
            case EID_AL_ADHA -> islamic(year, 12, 10);
            case EASTER ->
                Region.of("DE").holidays(year).stream()
                        .filter(holiday -> holiday.key().equals("good-friday"))
                        .map(friday -> LocalDate.ofEpochDay(friday.date() + 2))
                        .toList();
        };
    }

    /** Follows the Umm al-Qura calendar. Where the month begins on sighting the moon, it may begin a day later. */
    private static List<LocalDate> islamic(int year, int month, int day) {
        int first = HijrahDate.from(LocalDate.of(year, 1, 1)).get(ChronoField.YEAR);
        List<LocalDate> dates = new ArrayList<>();
        for (int hijri = first; hijri <= first + 2; hijri++) {
            LocalDate date = LocalDate.from(HijrahDate.of(hijri, month, day));
            if (date.getYear() == year) {
                dates.add(date);
            }
        }
        return dates;
    }
}
