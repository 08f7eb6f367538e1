package dev.residua.calendar.dates;

import com.google.common.base.Suppliers;
import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import dev.residua.core.ResiduaException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A country, a part of one or an exchange, with its public holidays. This is the only class that uses Jollyday, which
 * therefore loads when a region is first asked for.
 */
public final class Region {
    /** The library files some of these countries' common holidays under each state, so a majority of states counts. */
    private static final Set<String> FEDERATIONS = Set.of("AU", "CA", "CH", "GB");

    private static final Set<String> RESTING_ON_FRIDAY = Set.of("EG", "SA");
    /** The Emirates moved their weekend to Saturday and Sunday on this day. */
    private static final long EMIRATES_WEEKEND_MOVED = LocalDate.of(2022, 1, 1).toEpochDay();

    private static final Map<String, Region> ROOTS = new ConcurrentHashMap<>();

    private final String code;
    private final String root;
    private final HolidayManager manager;
    private final CalendarHierarchy place;
    private final String[] path;
    private final Map<Integer, List<Holiday>> byYear = new ConcurrentHashMap<>();
    private final Supplier<List<Region>> subdivisions = Suppliers.memoize(this::findSubdivisions);

    private Region(String root, HolidayManager manager, CalendarHierarchy place, String... path) {
        this.code = path.length == 0 ? root : root + "-" + path[0].toUpperCase(Locale.ROOT);
        this.root = root;
        this.manager = manager;
        this.place = place;
        this.path = path;
    }

    /** Reads a code of ISO 3166 such as {@code US} or {@code AU-VIC}, or that of an exchange, in either case. */
    public static Region of(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        int hyphen = code.indexOf('-');
        String root = hyphen < 0 ? code : code.substring(0, hyphen);
        if (!codes().contains(root)) {
            throw new ResiduaException("no holidays are known for '" + text + "'. The countries and exchanges are "
                    + String.join(" ", codes()) + ", and the festivals " + Festival.keys()
                    + "; other dates can be given as events");
        }
        Region country = ROOTS.computeIfAbsent(root, Region::load);
        return hyphen < 0 ? country : country.subdivision(code);
    }

    /** Returns every country, by code. */
    public static List<Region> countries() {
        return codes().stream()
                .filter(code -> code.length() == 2)
                .map(Region::of)
                .toList();
    }

    public String code() {
        return code;
    }

    /** Returns the name in English. */
    public String title() {
        return place.getDescription(Locale.ENGLISH);
    }

    public boolean isInSameCountryAs(Region other) {
        return root.equals(other.root);
    }

    public List<Region> subdivisions() {
        return subdivisions.get();
    }

    public boolean isWeekend(long day) {
        DayOfWeek weekday = LocalDate.ofEpochDay(day).getDayOfWeek();
        boolean onFriday = RESTING_ON_FRIDAY.contains(root) || (root.equals("AE") && day < EMIRATES_WEEKEND_MOVED);
        return weekday == DayOfWeek.SATURDAY || weekday == (onFriday ? DayOfWeek.FRIDAY : DayOfWeek.SUNDAY);
    }

    /** Returns a year's holidays, by date and then by key. */
    public List<Holiday> holidays(int year) {
        return byYear.computeIfAbsent(year, this::findHolidays);
    }

    @Override
    public String toString() {
        return code;
    }

    private static SortedSet<String> codes() {
        return HolidayManager.getSupportedCalendarCodes().stream()
                .map(code -> code.toUpperCase(Locale.ROOT))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Region load(String code) {
        HolidayManager manager = HolidayManager.getInstance(ManagerParameters.create(code.toLowerCase(Locale.ROOT)));
        return new Region(code, manager, manager.getCalendarHierarchy());
    }

    private Region subdivision(String wanted) {
        return subdivisions().stream()
                .filter(each -> each.code.equals(wanted))
                .findFirst()
                .orElseThrow(() -> new ResiduaException("no holidays are known for '" + wanted + "': write "
                        + Stream.concat(Stream.of(this), subdivisions().stream())
                                .map(Region::code)
                                .collect(Collectors.joining(" or "))));
    }

    private List<Region> findSubdivisions() {
        return path.length > 0
                ? List.of()
                : new TreeMap<>(place.getChildren())
                        .values().stream()
                                .map(child -> new Region(root, manager, child, child.getId()))
                                .toList();
    }

    private List<Holiday> findHolidays(int year) {
        Stream<Holiday> own = manager.getHolidays(Year.of(year), path).stream()
                .filter(each -> each.getType() != HolidayType.OBSERVANCE)
                .map(each -> new Holiday(
                        key(each.getPropertiesKey(), each.getActualDate()),
                        each.getActualDate().toEpochDay(),
                        each.getDate().toEpochDay()));
        return Stream.concat(own, FEDERATIONS.contains(code) ? keptByMostStates(year) : Stream.empty())
                .distinct()
                .sorted(Comparator.comparingLong(Holiday::date)
                        .thenComparing(Holiday::key)
                        .thenComparingLong(Holiday::observed))
                .toList();
    }

    private Stream<Holiday> keptByMostStates(int year) {
        List<Holiday> all = subdivisions().stream()
                .flatMap(state -> state.holidays(year).stream())
                .toList();
        Map<Long, Long> states = subdivisions().stream()
                .flatMap(state ->
                        state.holidays(year).stream().map(Holiday::observed).distinct())
                .collect(Collectors.groupingBy(day -> day, Collectors.counting()));
        return all.stream()
                .filter(each -> 2 * states.getOrDefault(each.observed(), 0L)
                        > subdivisions().size());
    }

    /** Turns {@code christian.GOOD_FRIDAY} into {@code good-friday}. A holiday without a name is called by its month. */
    private static String key(@Nullable String name, LocalDate date) {
        String words = name == null || name.isEmpty()
                ? date.getMonth() + "_HOLIDAY"
                : name.substring(name.lastIndexOf('.') + 1);
        return words.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
