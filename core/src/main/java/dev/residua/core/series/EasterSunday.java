package dev.residua.core.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/**
 * The date of Easter, which is the first Sunday after the church's full moon of spring.
 *
 * @since 1.2.0
 */
public final class EasterSunday {
    private EasterSunday() {}

    /**
     * Returns Easter by the Gregorian rule of the Western churches.
     *
     * @param year a year of the Gregorian calendar
     * @return a Sunday from 22 March to 25 April
     */
    public static LocalDate western(int year) {
        int golden = year % 19;
        int century = year / 100;
        int lunarCorrection = (8 * century + 13) / 25;
        int toFullMoon = (19 * golden + 15 + century - century / 4 - lunarCorrection) % 30;
        if (toFullMoon == 29 || (toFullMoon == 28 && golden > 10)) {
            toFullMoon--;
        }
        return sundayAfterFullMoon(year, toFullMoon);
    }

    /**
     * Returns Easter by the Julian rule of the Orthodox churches.
     *
     * @param year a year of the Gregorian calendar
     * @return the Sunday, as a Gregorian date
     */
    public static LocalDate orthodox(int year) {
        int julianLag = year / 100 - year / 400 - 2;
        return sundayAfterFullMoon(year, (19 * (year % 19) + 15) % 30 + julianLag);
    }

    private static LocalDate sundayAfterFullMoon(int year, int daysFromEquinox) {
        return LocalDate.of(year, 3, 21).plusDays(daysFromEquinox).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
