package dev.residua.calendar.regions;

import com.google.common.base.Suppliers;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import dev.residua.calendar.dates.DayGrid;
import dev.residua.calendar.dates.Span;
import dev.residua.calendar.dates.Window;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A region's holidays over the years of a grid, sorted by how they meet the working week. Immutable. */
public final class DaysOff {
    /** Every refit asks again for each of its holiday regressors. */
    private static final Cache<List<Object>, DaysOff> KNOWN =
            CacheBuilder.newBuilder().concurrencyLevel(1).maximumSize(1000).build();

    private final Region region;
    private final int[] years;
    private final Set<DayOfWeek> open;
    private final Map<String, List<Holiday>> byKey = new LinkedHashMap<>();
    private final NavigableSet<Long> days = new TreeSet<>();
    private final Supplier<List<Span>> onWorkingDays =
            Suppliers.memoize(() -> spans(days.stream().filter(this::isWorkingDay)));
    private final Supplier<List<Span>> before = Suppliers.memoize(() -> neighbours(-1));
    private final Supplier<List<Span>> after = Suppliers.memoize(() -> neighbours(1));

    private DaysOff(Region region, int[] years, Set<DayOfWeek> open) {
        this.region = region;
        this.years = years;
        this.open = open;
        for (int year : years) {
            for (Holiday holiday : region.holidays(year)) {
                byKey.computeIfAbsent(holiday.key(), key -> new ArrayList<>()).add(holiday);
                days.add(holiday.date());
                days.add(holiday.observed());
            }
        }
    }

    public static DaysOff of(Region region, DayGrid grid) {
        int[] years = grid.holidayYears().toArray();
        Set<DayOfWeek> open = grid.timeline().daysOfWeek();
        return KNOWN.asMap()
                .computeIfAbsent(
                        List.of(region, years[0], years.length, open), key -> new DaysOff(region, years, open));
    }

    /** Returns the holidays and observed days that would otherwise be working days. */
    public List<Span> onWorkingDays() {
        return onWorkingDays.get();
    }

    public List<Span> atWeekends() {
        return spans(days.stream().filter(day -> !isWorkingDay(day)));
    }

    /** Returns the last working day before each day off. */
    public List<Span> before() {
        return before.get();
    }

    /** Returns the first working day after each day off. */
    public List<Span> after() {
        return after.get();
    }

    /** Returns the holidays' keys, in the order of the calendar. */
    public List<String> keys() {
        return List.copyOf(byKey.keySet());
    }

    /** Returns the working days that one holiday takes. */
    public List<Span> takenBy(String key) {
        return spans(named(key)
                .flatMap(holiday -> Stream.of(holiday.date(), holiday.observed()))
                .filter(this::isWorkingDay));
    }

    /** Returns those of its days that stand in for a date that falls on another day. */
    public List<Span> inPlaceOf(String key) {
        return spans(named(key)
                .filter(holiday -> holiday.observed() != holiday.date())
                .map(Holiday::observed)
                .filter(this::isWorkingDay));
    }

    /** Returns a window around each date of one holiday, whatever the day of the week. */
    public List<Span> around(String key, Window window) {
        return named(key).map(Holiday::anchor).distinct().map(window::around).toList();
    }

    private List<Span> neighbours(int direction) {
        return spans(days.stream().filter(this::isWorkingDay).map(day -> {
            long next = day;
            while (days.contains(next) || !isWorkingDay(next)) {
                next += direction;
            }
            return next;
        }));
    }

    private Stream<Holiday> named(String key) {
        if (byKey.containsKey(key)) {
            return byKey.get(key).stream();
        }
        return Arrays.stream(years)
                .mapToObj(region::otherDays)
                .flatMap(List::stream)
                .filter(day -> day.key().equals(key));
    }

    /** Business days bring their own working week; other series take the region's. */
    private boolean isWorkingDay(long day) {
        return open.size() < DayOfWeek.values().length
                ? open.contains(LocalDate.ofEpochDay(day).getDayOfWeek())
                : !region.isWeekend(day);
    }

    private static List<Span> spans(Stream<Long> days) {
        return days.distinct().map(Span::of).toList();
    }
}
