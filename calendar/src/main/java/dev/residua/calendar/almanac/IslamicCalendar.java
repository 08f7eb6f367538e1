package dev.residua.calendar.almanac;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.shredzone.commons.suncalc.MoonIllumination;
import org.shredzone.commons.suncalc.MoonPosition;
import org.shredzone.commons.suncalc.SunTimes;

/** The Islamic calendar: Saudi Arabia's tables, or the months as they begin where the crescent must be seen. */
public enum IslamicCalendar {
    UMM_AL_QURA(21.4, 39.8, Double.NEGATIVE_INFINITY),
    DELHI(28.6, 77.2, 11.5),
    RABAT(34.0, -6.8, 9),
    SINGAPORE(1.3, 103.8, 4.5),
    /** Until 2021, a lower crescent was enough. */
    OLD_SINGAPORE(1.3, 103.8, 2);

    private static final int LONGEST_DELAY = 2;
    /** A wider crescent is seen lower down: each hundredth of the disc that is lit counts for 1.6°. */
    private static final double DEGREES_FOR_FULL_DISC = 160;

    private final double latitude;
    private final double longitude;
    /** The crescent counts as seen if its height at sunset, allowing for its width, is so many degrees. */
    private final double leastVisibility;

    IslamicCalendar(double latitude, double longitude, double leastVisibility) {
        this.latitude = latitude;
        this.longitude = longitude;
        this.leastVisibility = leastVisibility;
    }

    /** Returns the dates of a day in a Gregorian year, which may hold it twice. */
    public List<LocalDate> dates(int year, int month, int day) {
        int first = HijrahDate.from(LocalDate.of(year, 1, 1)).get(ChronoField.YEAR);
        List<LocalDate> dates = new ArrayList<>();
        for (int hijri = first; hijri <= first + 2; hijri++) {
            LocalDate tabled = LocalDate.from(HijrahDate.of(hijri, month, 1));
            if (tabled.plusDays(day - 1L).getYear() == year) {
                dates.add(firstDay(tabled).plusDays(day - 1L));
            }
        }
        return dates;
    }

    private LocalDate firstDay(LocalDate tabled) {
        if (this == UMM_AL_QURA) {
            return tabled;
        }
        int delay = 0;
        while (delay < LONGEST_DELAY && visibility(tabled.plusDays(delay - 1L)) < leastVisibility) {
            delay++;
        }
        return tabled.plusDays(delay);
    }

    private double visibility(LocalDate day) {
        ZonedDateTime sunset = Objects.requireNonNull(SunTimes.compute()
                .on(day.atStartOfDay(ZoneOffset.UTC))
                .at(latitude, longitude)
                .execute()
                .getSet());
        double altitude = MoonPosition.compute()
                .on(sunset)
                .at(latitude, longitude)
                .execute()
                .getAltitude();
        return altitude
                + DEGREES_FOR_FULL_DISC
                        * MoonIllumination.compute().on(sunset).execute().getFraction();
    }
}
