package dev.residua.calendar.almanac;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;

/**
 * India's lunar calendar, with months from new moon to new moon. The first, Chaitra, is that in which the sun enters
 * sidereal Aries, and so on; a month in which it enters no sign is a leap month, and has no festivals.
 */
public final class HinduCalendar {
    private static final ZoneOffset INDIA = ZoneOffset.ofHoursMinutes(5, 30);
    /** How far the sidereal zodiac lay behind the equinox in 2000, in degrees, as India's official almanac has it. */
    private static final double LAHIRI_OF_2000 = 23.857;

    private static final double PRECESSION_A_YEAR = 0.01397;
    private static final int DEGREES_A_SIGN = 30;
    private static final int DEGREES_A_LUNAR_DAY = 12;
    private static final Duration MEAN_MONTH = Duration.ofMinutes(42_524);
    private static final Duration MARGIN = Duration.ofDays(3);

    private HinduCalendar() {}

    /**
     * Returns the day of a festival. Lunar days begin at any hour, so each festival has an hour that decides.
     *
     * @param month 1 for Chaitra to 12 for Phalguna; the last three mostly fall in the next Gregorian year
     * @param lunarDay 15 ends at the full moon, and 30 at the new moon
     * @param hour the festival is on the last day on which the lunar day has not ended by this hour in India
     */
    public static LocalDate date(int year, int month, int lunarDay, int hour) {
        double sign = DEGREES_A_SIGN * (month - 1) + LAHIRI_OF_2000 + PRECESSION_A_YEAR * (year - 2000);
        Instant endOfMonth = NewMoons.after(Sky.sunAt(sign, year));
        Instant roughly =
                endOfMonth.minus(MEAN_MONTH.multipliedBy(30L - lunarDay).dividedBy(30));
        Instant end = Sky.moonAheadOfSun(DEGREES_A_LUNAR_DAY * lunarDay % 360, roughly.minus(MARGIN));
        return LocalDate.ofInstant(end.minus(Duration.ofHours(hour)), INDIA);
    }
}
