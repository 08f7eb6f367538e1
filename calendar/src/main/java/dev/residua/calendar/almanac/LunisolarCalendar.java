package dev.residua.calendar.almanac;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The calendar of East Asia. A month begins on the day of a new moon, and the eleventh holds the December solstice. If
 * thirteen months lie between two solstices, the first in which the sun enters no new sign is a leap month.
 */
public final class LunisolarCalendar {
    public static final LunisolarCalendar CHINESE = new LunisolarCalendar(ZoneOffset.ofHours(8));
    public static final LunisolarCalendar KOREAN = new LunisolarCalendar(ZoneOffset.ofHours(9));

    private static final int DECEMBER_SOLSTICE = 270;
    private static final int DEGREES_A_SIGN = 30;
    private static final int MONTHS = 12;

    private final ZoneOffset clock;
    private final Map<Integer, List<LocalDate>> monthsByYear = new ConcurrentHashMap<>();

    private LunisolarCalendar(ZoneOffset clock) {
        this.clock = clock;
    }

    /** Returns a day of one of the first ten months, all of which lie within the Gregorian year. */
    public LocalDate date(int year, int month, int day) {
        return monthsByYear.computeIfAbsent(year, this::months).get(month).plusDays(day - 1L);
    }

    /** Returns the first days of the ordinary months, from the twelfth of the year before to the eleventh. */
    private List<LocalDate> months(int year) {
        LocalDate lastSolstice = solstice(year);
        List<LocalDate> starts = new ArrayList<>();
        for (LocalDate start = next(solstice(year - 1)); !start.isAfter(lastSolstice); start = next(start)) {
            starts.add(start);
        }
        for (int month = 0; starts.size() > MONTHS && month < MONTHS; month++) {
            if (sign(starts.get(month)) == sign(starts.get(month + 1))) {
                starts.remove(month);
            }
        }
        return List.copyOf(starts);
    }

    private LocalDate solstice(int year) {
        return LocalDate.ofInstant(Sky.sunAt(DECEMBER_SOLSTICE, year), clock);
    }

    private LocalDate next(LocalDate day) {
        return LocalDate.ofInstant(NewMoons.after(midnight(day.plusDays(1))), clock);
    }

    private int sign(LocalDate day) {
        return (int) (Sky.sunLongitude(midnight(day)) / DEGREES_A_SIGN);
    }

    private Instant midnight(LocalDate day) {
        return day.atStartOfDay().toInstant(clock);
    }
}
