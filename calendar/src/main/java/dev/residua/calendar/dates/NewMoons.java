package dev.residua.calendar.dates;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shredzone.commons.suncalc.MoonPhase;

/** The feasts that follow from a new moon and the place of the sun. */
final class NewMoons {
    private static final ZoneOffset CHINA = ZoneOffset.ofHours(8);
    private static final long SOLSTICE_OF_2000 = second(2000, 12, 21, 13, 37);
    /** From one December solstice to the next, in seconds. */
    private static final double SOLSTICE_YEAR = 365.24274 * 86_400;

    /** The sun entered sidereal Libra (Tula Sankranti). */
    private static final long LIBRA_OF_2020 = second(2020, 10, 17, 1, 35);

    private static final double SIDEREAL_YEAR = 365.25636 * 86_400;
    /** On this clock a day begins at 20:00 in India, when the evening of worship ends. */
    private static final ZoneOffset INDIAN_EVENING = ZoneOffset.ofHoursMinutes(-14, -30);

    private static final Map<Integer, LocalDate> NEW_YEARS = new ConcurrentHashMap<>();
    private static final Map<Integer, LocalDate> DIWALIS = new ConcurrentHashMap<>();

    private NewMoons() {}

    /** The second new moon after the day of the winter solstice, or the third if a leap month comes between. */
    static LocalDate chineseNewYear(int year) {
        return NEW_YEARS.computeIfAbsent(year, key -> {
            Instant solstice = Instant.ofEpochSecond(SOLSTICE_OF_2000 + Math.round((year - 2001) * SOLSTICE_YEAR));
            LocalDate second = nextInChina(nextInChina(LocalDate.ofInstant(solstice, CHINA)));
            return second.isBefore(LocalDate.of(year, 1, 21)) ? nextInChina(second) : second;
        });
    }

    /** The last evening before the new moon that falls while the sun is in Libra. */
    static LocalDate diwali(int year) {
        return DIWALIS.computeIfAbsent(year, key -> {
            Instant libra = Instant.ofEpochSecond(LIBRA_OF_2020 + Math.round((year - 2020) * SIDEREAL_YEAR));
            return LocalDate.ofInstant(after(libra), INDIAN_EVENING);
        });
    }

    private static LocalDate nextInChina(LocalDate day) {
        return LocalDate.ofInstant(after(day.plusDays(1).atStartOfDay().toInstant(CHINA)), CHINA);
    }

    private static Instant after(Instant start) {
        return MoonPhase.compute()
                .on(start.atZone(ZoneOffset.UTC))
                .phase(MoonPhase.Phase.NEW_MOON)
                .execute()
                .getTime()
                .toInstant();
    }

    private static long second(int year, int month, int day, int hour, int minute) {
        return LocalDateTime.of(year, month, day, hour, minute).toEpochSecond(ZoneOffset.UTC);
    }
}
