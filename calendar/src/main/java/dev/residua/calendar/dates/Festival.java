package dev.residua.calendar.dates;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A feast or another day with a name, whichever country keeps it. */
public enum Festival {
    /** From the eve, the seven days of China's public holiday. */
    CHINESE_NEW_YEAR("chinese:1:1", 0, -1, 5),
    /** The five days around Lakshmi Puja. */
    DIWALI("hindu:7:30:20", 0, -2, 2),
    RAMADAN("islamic:9:1", 0, 0, 28),
    EID_AL_FITR("islamic:10:1", 0, 0, 2),
    EID_AL_ADHA("islamic:12:10", 0, 0, 3),
    /** Western Easter, from Good Friday to the Monday. */
    EASTER("easter", 0, -2, 1),
    ORTHODOX_EASTER("orthodox-easter", 0, -2, 1),
    NEW_YEAR("01-01", 0),
    MAUNDY_THURSDAY("easter", -3),
    GOOD_FRIDAY("easter", -2),
    EASTER_MONDAY("easter", 1),
    MAY_DAY("05-01", 0),
    ASCENSION("easter", 39),
    WHIT_MONDAY("easter", 50),
    BLACK_FRIDAY("11-thu4", 1),
    CHRISTMAS_EVE("12-24", 0),
    CHRISTMAS("12-25", 0),
    BOXING_DAY("12-26", 0),
    NEW_YEARS_EVE("12-31", 0);

    private final String date;
    private final int daysLater;
    private final int from;
    private final int to;

    Festival(String date, int daysLater) {
        this(date, daysLater, 0, 0);
    }

    Festival(String date, int daysLater, int from, int to) {
        this.date = date;
        this.daysLater = daysLater;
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

    /** Returns the name for a sentence. */
    public String title() {
        return switch (this) {
            case CHINESE_NEW_YEAR -> "Chinese New Year";
            case DIWALI -> "Diwali";
            case RAMADAN -> "Ramadan";
            case EID_AL_FITR -> "Eid al-Fitr";
            case EID_AL_ADHA -> "Eid al-Adha";
            case EASTER -> "Easter";
            case ORTHODOX_EASTER -> "Orthodox Easter";
            case NEW_YEAR -> "New Year's Day";
            case MAUNDY_THURSDAY -> "Maundy Thursday";
            case GOOD_FRIDAY -> "Good Friday";
            case EASTER_MONDAY -> "Easter Monday";
            case MAY_DAY -> "May Day";
            case ASCENSION -> "Ascension Day";
            case WHIT_MONDAY -> "Whit Monday";
            case BLACK_FRIDAY -> "Black Friday";
            case CHRISTMAS_EVE -> "Christmas Eve";
            case CHRISTMAS -> "Christmas Day";
            case BOXING_DAY -> "Boxing Day";
            case NEW_YEARS_EVE -> "New Year's Eve";
        };
    }

    /** Returns the name of the one day from which windows are counted. */
    public String titleOfItsDate() {
        return switch (this) {
            case EASTER, ORTHODOX_EASTER -> title() + " Sunday";
            case RAMADAN -> "the start of Ramadan";
            default -> title();
        };
    }

    /** Returns the days that the feast itself lasts. */
    public Window duration() {
        return new Window(from, to);
    }

    public List<Span> around(DayGrid grid, Window window) {
        List<Span> spans = new ArrayList<>();
        for (int year : grid.holidayYears().toArray()) {
            for (LocalDate day : YearlyDate.of(date).in(year)) {
                spans.add(window.around(day.toEpochDay() + daysLater));
            }
        }
        return spans;
    }
}
