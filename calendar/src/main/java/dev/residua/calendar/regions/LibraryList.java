package dev.residua.calendar.regions;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A region's holidays as Jollyday has them. No other class uses it, so it loads when a region is first asked for. */
final class LibraryList {
    /** The library files some of these countries' common holidays under each state, so a majority of states counts. */
    private static final Set<String> FEDERATIONS = Set.of("AU", "CA", "CH", "GB");

    private final HolidayManager manager;
    private final CalendarHierarchy place;
    private final boolean isFederation;
    private final String[] path;

    private LibraryList(HolidayManager manager, CalendarHierarchy place, boolean isFederation, String... path) {
        this.manager = manager;
        this.place = place;
        this.isFederation = isFederation;
        this.path = path;
    }

    static Set<String> codes() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .map(code -> code.toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    static LibraryList of(String code) {
        HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(code.toLowerCase(Locale.ROOT)));
        return new LibraryList(manager, manager.getCalendarHierarchy(), FEDERATIONS.contains(code));
    }

    String title() {
        return place.getDescription(Locale.ENGLISH);
    }

    /** Returns a country's subdivisions, by their codes within it. */
    SortedMap<String, LibraryList> subdivisions() {
        SortedMap<String, LibraryList> lists = new TreeMap<>();
        if (path.length == 0) {
            for (CalendarHierarchy child : place.getChildren().values()) {
                lists.put(
                        child.getId().toUpperCase(Locale.ROOT), new LibraryList(manager, child, false, child.getId()));
            }
        }
        return lists;
    }

    List<Holiday> holidays(int year) {
        Stream<Holiday> own = manager.getHolidays(Year.of(year), path).stream()
                .filter(each -> each.getType() != HolidayType.OBSERVANCE)
                .map(each -> new Holiday(
                        key(each.getPropertiesKey(), each.getActualDate()),
                        each.getActualDate().toEpochDay(),
                        each.getActualDate().toEpochDay(),
                        each.getDate().toEpochDay()));
        return Stream.concat(own, isFederation ? keptByMostStates(year) : Stream.empty())
                .distinct()
                .toList();
    }

    /** Returns the English name of the holiday with this key, if the year has it. */
    Optional<String> nameOf(String key, int year) {
        return manager.getHolidays(Year.of(year), path).stream()
                .filter(each ->
                        key(each.getPropertiesKey(), each.getActualDate()).equals(key))
                .map(each -> each.getDescription(Locale.ENGLISH).strip().replaceFirst(" day$", " Day"))
                .filter(name -> !name.isEmpty() && !name.equalsIgnoreCase("undefined"))
                .sorted()
                .findFirst();
    }

    private Stream<Holiday> keptByMostStates(int year) {
        List<List<Holiday>> states = subdivisions().values().stream()
                .map(state -> state.holidays(year))
                .toList();
        Map<Long, Long> keepers = states.stream()
                .flatMap(state -> state.stream().map(Holiday::observed).distinct())
                .collect(Collectors.groupingBy(day -> day, Collectors.counting()));
        return states.stream()
                .flatMap(List::stream)
                .filter(each -> 2 * keepers.getOrDefault(each.observed(), 0L) > states.size());
    }

    /** Turns {@code christian.GOOD_FRIDAY} into {@code good-friday}. A holiday without a name is called by its month. */
    private static String key(@Nullable String name, LocalDate date) {
        String words = name == null || name.isEmpty()
                ? date.getMonth() + "_HOLIDAY"
                : name.substring(name.lastIndexOf('.') + 1);
        return words.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
