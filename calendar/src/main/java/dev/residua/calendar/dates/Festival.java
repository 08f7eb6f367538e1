package dev.residua.calendar.dates;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A feast that moves through the Gregorian calendar, whichever country keeps it. */
public enum Festival {
    /** From the eve, the seven days of China's public holiday. */
    CHINESE_NEW_YEAR("Chinese New Year", "chinese:1:1", -1, 5),
    /** The five days around Lakshmi Puja. */
    DIWALI("Diwali", "hindu:7:30:20", -2, 2),
    RAMADAN("Ramadan", "islamic:9:1", 0, 28),
    EID_AL_FITR("Eid al-Fitr", "islamic:10:1", 0, 2),
    EID_AL_ADHA("Eid al-Adha", "islamic:12:10", 0, 3),
    /** Western Easter, from Good Friday to the Monday. */
    EASTER("Easter", "easter", -2, 1);

    private final String title;
    private final String date;
    private final int from;
    private final int to;

    Festival(String title, String date, int from, int to) {
        this.title = title;
        this.date = date;
        this.from = from;
        this.to = to;
    }

    public static Optional<Festival> named(String key) {
        return Arrays.stream(values())
                .filter(festival -> festival.key().equalsIgnoreCase(key))
                .findFirst();
    }

    public static String keys() {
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
            for (LocalDate day : YearlyDate.of(date).in(year)) {
                spans.add(window.around(day.toEpochDay()));
            }
        }
        return spans;
    }
}
