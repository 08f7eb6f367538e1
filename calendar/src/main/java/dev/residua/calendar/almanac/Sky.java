package dev.residua.calendar.almanac;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.shredzone.commons.suncalc.MoonPhase;

/** When the sun and the moon reach a place in the sky, to within a few minutes. */
public final class Sky {
    private static final double SECONDS_A_YEAR = 365.2422 * 86_400;
    private static final double SECONDS_A_CENTURY = 36_525.0 * 86_400;
    private static final Instant NOON_OF_2000 = Instant.parse("2000-01-01T12:00:00Z");
    private static final int REFINEMENTS = 4;

    private Sky() {}

    /** Returns when the sun reaches a longitude in a year: 0° at the March equinox, 270° at the December solstice. */
    public static Instant sunAt(double degrees, int year) {
        Instant time = LocalDate.of(year, 3, 20)
                .atStartOfDay()
                .toInstant(ZoneOffset.UTC)
                .plusSeconds(Math.round(degrees / 360 * SECONDS_A_YEAR));
        for (int step = 0; step < REFINEMENTS; step++) {
            double toGo = Math.IEEEremainder(degrees - sunLongitude(time), 360);
            time = time.plusSeconds(Math.round(toGo / 360 * SECONDS_A_YEAR));
        }
        return time;
    }

    /** Returns the sun's apparent longitude, from 0° to 360°, by chapter 25 of Meeus's Astronomical Algorithms. */
    static double sunLongitude(Instant time) {
        double centuries = Duration.between(NOON_OF_2000, time).toSeconds() / SECONDS_A_CENTURY;
        double mean = 280.46646 + 36_000.76983 * centuries + 0.0003032 * centuries * centuries;
        double anomaly = Math.toRadians(357.52911 + 35_999.05029 * centuries);
        double centre = (1.914602 - 0.004817 * centuries) * Math.sin(anomaly)
                + (0.019993 - 0.000101 * centuries) * Math.sin(2 * anomaly)
                + 0.000289 * Math.sin(3 * anomaly);
        double aberrationAndNutation = -0.00569 - 0.00478 * Math.sin(Math.toRadians(125.04 - 1934.136 * centuries));
        double degrees = mean + centre + aberrationAndNutation;
        return degrees - 360 * Math.floor(degrees / 360);
    }

    /** Returns when the moon is next so many degrees ahead of the sun. */
    static Instant moonAheadOfSun(double degrees, Instant start) {
        return MoonPhase.compute()
                .on(start.atZone(ZoneOffset.UTC))
                .phase(degrees)
                .execute()
                .getTime()
                .toInstant();
    }
}
