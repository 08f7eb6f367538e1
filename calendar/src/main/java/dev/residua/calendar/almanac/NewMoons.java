package dev.residua.calendar.almanac;

import java.time.Duration;
import java.time.Instant;

/**
 * The times of new moons to about a minute, by chapter 49 of Meeus's Astronomical Algorithms. Those of commons-suncalc
 * can be six minutes out, which starts a Chinese month on the wrong day, as in June 2013.
 */
final class NewMoons {
    /** The first mean new moon of 2000, less the minute by which clocks lag behind the astronomers' even time. */
    private static final Instant FIRST = Instant.parse("2000-01-06T14:19:33Z");

    private static final double DAYS_A_MONTH = 29.530588861;
    private static final double MONTHS_A_CENTURY = 1236.85;

    /** Days, then the multiples of the sun's anomaly, the moon's anomaly and the moon's argument of latitude. */
    private static final double[][] WAVES = {
        {-0.40720, 0, 1, 0}, {0.17241, 1, 0, 0}, {0.01608, 0, 2, 0}, {0.01039, 0, 0, 2}, {0.00739, -1, 1, 0},
        {-0.00514, 1, 1, 0}, {0.00208, 2, 0, 0}, {-0.00111, 0, 1, -2}, {-0.00057, 0, 1, 2}, {0.00056, 1, 2, 0},
        {-0.00042, 0, 3, 0}, {0.00042, 1, 0, 2}, {0.00038, 1, 0, -2}, {-0.00024, -1, 2, 0}
    };

    private NewMoons() {}

    static Instant after(Instant start) {
        long month = (long) Math.floor(Duration.between(FIRST, start).toDays() / DAYS_A_MONTH) - 1;
        while (numbered(month).isBefore(start)) {
            month++;
        }
        return numbered(month);
    }

    private static Instant numbered(long month) {
        double centuries = month / MONTHS_A_CENTURY;
        double squared = centuries * centuries;
        double sun = 2.5534 + 29.10535670 * month;
        double moon = 201.5643 + 385.81693528 * month + 0.0107582 * squared;
        double latitude = 160.7108 + 390.67050284 * month - 0.0016118 * squared;
        double eccentricity = 1 - 0.002516 * centuries;
        double days = DAYS_A_MONTH * month + 0.00015437 * squared;
        for (double[] wave : WAVES) {
            double degrees = wave[1] * sun + wave[2] * moon + wave[3] * latitude;
            days += wave[0] * Math.pow(eccentricity, Math.abs(wave[1])) * Math.sin(Math.toRadians(degrees));
        }
        return FIRST.plusSeconds(Math.round(days * 86_400));
    }
}
