package dev.residua.core.series;

import dev.residua.core.ResiduaException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The times of the week at which observations begin, such as each hour from 08:00 to 17:00 on Monday to Friday. The days
 * may differ, and may have breaks. Immutable.
 *
 * @since 1.2.0
 */
public final class OpeningHours {
    private static final int DAY = 86_400;
    private static final long FIRST_MONDAY = LocalDate.of(1, 1, 1).toEpochDay();

    /** Rising, in seconds from the start of Monday. */
    private final int[] starts;

    private final Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    private final OptionalInt perDay;

    private OpeningHours(int[] starts) {
        this.starts = starts;
        for (int start : starts) {
            days.add(DayOfWeek.of(start / DAY + 1));
        }
        perDay = dailyRound(starts);
    }

    /**
     * Returns the hours with an observation at each of these times. Fractions of a second are ignored.
     *
     * @param times the times of each day; a day that is left out is shut
     * @throws ResiduaException if there is no time at all
     */
    public static OpeningHours of(Map<DayOfWeek, ? extends Collection<LocalTime>> times) {
        int[] starts = times.entrySet().stream()
                .flatMapToInt(day -> day.getValue().stream().mapToInt(time -> secondOfWeek(day.getKey(), time)))
                .sorted()
                .distinct()
                .toArray();
        if (starts.length == 0) {
            throw new ResiduaException("opening hours need at least one time");
        }
        return new OpeningHours(starts);
    }

    /** Returns one observation, at midnight, on each of these days. */
    static OpeningHours wholeDays(Set<DayOfWeek> days) {
        int[] starts = new int[days.size()];
        int count = 0;
        for (DayOfWeek day : EnumSet.copyOf(days)) {
            starts[count++] = secondOfWeek(day, LocalTime.MIDNIGHT);
        }
        return new OpeningHours(starts);
    }

    private static int secondOfWeek(DayOfWeek day, LocalTime time) {
        return day.ordinal() * DAY + time.toSecondOfDay();
    }

    private static OptionalInt dailyRound(int[] starts) {
        int round = 1;
        while (round < starts.length && starts[round] % DAY != starts[0] % DAY) {
            round++;
        }
        for (int i = 0; i < starts.length; i++) {
            if (starts[i] % DAY != starts[(i + round) % starts.length] % DAY) {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(round);
    }

    /** Returns the times of one day in order, which are none if it is shut. */
    public List<LocalTime> on(DayOfWeek day) {
        return IntStream.of(starts)
                .filter(start -> start / DAY == day.ordinal())
                .mapToObj(start -> LocalTime.ofSecondOfDay(start % DAY))
                .toList();
    }

    /** Returns the number of observations in a week. */
    public int perWeek() {
        return starts.length;
    }

    /**
     * Returns the number of observations after which the times of day repeat, or nothing if they repeat only from week to
     * week, as where Saturday is short. A working day may run past midnight.
     */
    public OptionalInt perDay() {
        return perDay;
    }

    Set<DayOfWeek> days() {
        return Collections.unmodifiableSet(days);
    }

    /** Counts the observations from Monday 1 January of the year 1 up to but excluding a time. */
    long countBefore(LocalDateTime time) {
        int found = Arrays.binarySearch(starts, secondOfWeek(time.getDayOfWeek(), time.toLocalTime()));
        long weeks = Math.floorDiv(time.toLocalDate().toEpochDay() - FIRST_MONDAY, 7);
        return weeks * starts.length + (found < 0 ? -found - 1 : found);
    }

    /** Returns the time of the observation that has so many before it. */
    LocalDateTime time(long count) {
        return LocalDate.ofEpochDay(FIRST_MONDAY + 7 * Math.floorDiv(count, starts.length))
                .atStartOfDay()
                .plusSeconds(starts[Math.floorMod(count, starts.length)]);
    }

    boolean has(LocalDateTime time) {
        return time(countBefore(time)).equals(time);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OpeningHours that && Arrays.equals(starts, that.starts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(starts);
    }

    @Override
    public String toString() {
        return "open for " + starts.length + " steps a week";
    }
}
