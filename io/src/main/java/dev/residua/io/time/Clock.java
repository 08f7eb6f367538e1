package dev.residua.io.time;

import static dev.residua.io.cells.DateText.DAY;

import com.google.common.math.LongMath;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Arithmetic on times as seconds since 1970 on a local clock. */
final class Clock {
    /** 5 January 1970. */
    static final long FIRST_MONDAY = 4L * DAY;

    private Clock() {}

    static LocalDateTime dateTime(long seconds) {
        return LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC);
    }

    static long seconds(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    static String text(long seconds) {
        return dateTime(seconds).toString().replaceFirst("T00:00$", "");
    }

    static long day(long seconds) {
        return Math.floorDiv(seconds, DAY);
    }

    /** Counts weeks that begin on Monday. */
    static long week(long seconds) {
        return Math.floorDiv(seconds - FIRST_MONDAY, Step.WEEK);
    }

    /** Counts months from the year 0. */
    static long month(long seconds) {
        LocalDate date = LocalDate.ofEpochDay(day(seconds));
        return date.getYear() * 12L + date.getMonthValue() - 1;
    }

    static long[] map(long[] values, LongUnaryOperator change) {
        long[] changed = new long[values.length];
        Arrays.setAll(changed, i -> change.applyAsLong(values[i]));
        return changed;
    }

    static long shortestStep(long[] ticks) {
        long shortest = Long.MAX_VALUE;
        for (int i = 1; i < ticks.length; i++) {
            shortest = Math.min(shortest, ticks[i] - ticks[i - 1]);
        }
        return shortest;
    }

    /** The lower median of the distances between two ticks or more. */
    static long usualStep(long[] ticks) {
        long[] distances = new long[ticks.length - 1];
        Arrays.setAll(distances, i -> ticks[i + 1] - ticks[i]);
        Arrays.sort(distances);
        return distances[(distances.length - 1) / 2];
    }

    static long commonStep(long[] ticks) {
        long step = 0;
        for (int i = 1; i < ticks.length; i++) {
            step = LongMath.gcd(step, ticks[i] - ticks[i - 1]);
        }
        return step;
    }

    /** Whether no step of the common length is skipped. */
    static boolean isUnbroken(long[] ticks) {
        return ticks[ticks.length - 1] - ticks[0] == commonStep(ticks) * (ticks.length - 1);
    }
}
