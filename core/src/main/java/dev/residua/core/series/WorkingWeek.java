package dev.residua.core.series;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The days of the week that have an observation, from Monday on. */
record WorkingWeek(List<DayOfWeek> days) {
    static final WorkingWeek EVERY_DAY = of(EnumSet.allOf(DayOfWeek.class));
    static final WorkingWeek MONDAY_TO_FRIDAY = of(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    static WorkingWeek of(Set<DayOfWeek> days) {
        return new WorkingWeek(List.copyOf(EnumSet.copyOf(days)));
    }

    int length() {
        return days.size();
    }

    boolean has(DayOfWeek day) {
        return days.contains(day);
    }

    Set<DayOfWeek> asSet() {
        return Collections.unmodifiableSet(EnumSet.copyOf(days));
    }

    /** Counts the working days from Monday up to but excluding a day. */
    int daysBefore(DayOfWeek day) {
        int found = Collections.binarySearch(days, day);
        return found < 0 ? -found - 1 : found;
    }

    /** Moves a working day by a number of working days. */
    LocalDateTime plus(LocalDateTime start, long count) {
        long fromMonday = daysBefore(start.getDayOfWeek()) + count;
        DayOfWeek day = days.get(Math.floorMod(fromMonday, length()));
        return start.plusWeeks(Math.floorDiv(fromMonday, length())).with(day);
    }

    /** Written out because a record's own is linked at run time, which slows the start of the command. */
    @Override
    public boolean equals(Object other) {
        return other instanceof WorkingWeek that && days.equals(that.days);
    }

    @Override
    public int hashCode() {
        return days.hashCode();
    }
}
