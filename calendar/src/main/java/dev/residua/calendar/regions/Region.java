package dev.residua.calendar.regions;

import com.google.common.base.Suppliers;
import dev.residua.calendar.dates.Festival;
import dev.residua.core.ResiduaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A country, a part of one or an exchange, with its public holidays: the library's list, if any, as corrected. The library
 * is loaded only for what the {@link HolidayTable} does not have.
 */
public final class Region {
    private static final HolidayTable TABLE = HolidayTable.bundled();
    private static final SortedSet<String> CODES = findCodes();
    private static final Map<String, Region> ROOTS = new ConcurrentHashMap<>();

    private final String code;
    private final String root;
    private final Optional<TablePage> page;
    private final Supplier<Optional<LibraryList>> library = Suppliers.memoize(this::findLibrary);
    private final Corrections corrections;
    private final Map<Integer, List<Holiday>> byYear = new ConcurrentHashMap<>();
    private final Supplier<List<Region>> subdivisions = Suppliers.memoize(this::findSubdivisions);

    private Region(String code, String root) {
        this.code = code;
        this.root = root;
        page = TABLE.page(code);
        corrections = CorrectionsFile.read(code.equals(root) ? List.of(root) : List.of(root, root + "-*", code));
    }

    /** Reads a code of ISO 3166 such as {@code US} or {@code AU-VIC}, or that of an exchange, in either case. */
    public static Region of(String text) {
        String code = text.toUpperCase(Locale.ROOT);
        int hyphen = code.indexOf('-');
        String root = hyphen < 0 ? code : code.substring(0, hyphen);
        if (!codes().contains(root)) {
            throw new ResiduaException("no holidays are known for '" + text + "'. The countries and exchanges are "
                    + String.join(" ", codes()) + ", and the named days " + Festival.keys()
                    + "; other dates can be given as events");
        }
        Region country = ROOTS.computeIfAbsent(root, key -> new Region(key, key));
        return hyphen < 0 ? country : country.subdivision(code);
    }

    /** Returns the countries that may be chosen automatically, by code. */
    public static List<Region> completeCountries() {
        return codes().stream()
                .filter(code -> code.length() == 2)
                .map(Region::of)
                .filter(Region::isComplete)
                .toList();
    }

    public String code() {
        return code;
    }

    /** Returns the name in English. */
    public String title() {
        return page.map(own -> own.title)
                .or(() -> library.get().map(LibraryList::title))
                .orElseGet(corrections::title);
    }

    /** Returns the name by which people know a holiday that is kept in one of these years. */
    public String nameOf(String key, IntStream years) {
        return page.flatMap(own -> own.nameOf(key))
                .orElseGet(() -> HolidayNames.of(root, key, () -> nameInLibrary(key, years)));
    }

    private Optional<String> nameInLibrary(String key, IntStream years) {
        return library.get()
                .flatMap(list -> years.boxed()
                        .flatMap(year -> list.nameOf(key, year).stream())
                        .findFirst());
    }

    public boolean isInSameCountryAs(Region other) {
        return root.equals(other.root);
    }

    public List<Region> subdivisions() {
        return subdivisions.get();
    }

    /** Returns false if the list is known to lack holidays that come every year. */
    public boolean isComplete() {
        return corrections.lacking().isEmpty();
    }

    /** Returns what the list may lack for a series of these years, and for its forecasts into the next. */
    public List<String> warnings(int firstYear, int lastYear) {
        String subject = "The holidays of " + code + " (" + title() + ")";
        List<String> warnings = new ArrayList<>();
        corrections
                .lacking()
                .ifPresent(what -> warnings.add(
                        subject + " are incomplete: the list lacks " + what + ". Add any that matter as events."));
        corrections
                .decreesKnown()
                .filter(known -> !known.contains(firstYear) || !known.contains(lastYear + 1))
                .ifPresent(known -> warnings.add(subject + " are partly announced year by year, and Residua has the"
                        + " announcements for " + known.toString().replace("..", " to ")
                        + ". Other years follow the usual rules; add any further days off as events."));
        return warnings;
    }

    public boolean isWeekend(long day) {
        return corrections.isWeekend(day);
    }

    /** Returns a year's holidays, by date and then by key. */
    public List<Holiday> holidays(int year) {
        return byYear.computeIfAbsent(
                year, key -> page.flatMap(own -> own.holidays(year)).orElseGet(() -> byRules(year)));
    }

    List<Holiday> byRules(int year) {
        return corrections.apply(listed(year), year);
    }

    /** Returns days that need not be days off but can be named, since saved models may hold them. */
    public List<Holiday> otherDays(int year) {
        return Stream.concat(listed(year).stream(), corrections.formerNames(year))
                .toList();
    }

    @Override
    public String toString() {
        return code;
    }

    private List<Holiday> listed(int year) {
        return library.get().map(list -> list.holidays(year)).orElse(List.of());
    }

    static SortedSet<String> codes() {
        return CODES;
    }

    private static SortedSet<String> findCodes() {
        SortedSet<String> codes = new TreeSet<>(TABLE.roots());
        if (codes.isEmpty()) {
            codes.addAll(LibraryList.codes());
            codes.addAll(CorrectionsFile.countries());
        }
        return codes;
    }

    private Optional<LibraryList> findLibrary() {
        return code.equals(root)
                ? Optional.of(code).filter(LibraryList.codes()::contains).map(LibraryList::of)
                : of(root).library.get().map(list -> list.subdivisions().get(code.substring(root.length() + 1)));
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
        List<String> codes = page.map(own -> own.subdivisions)
                .orElseGet(() -> library.get().stream()
                        .flatMap(list -> list.subdivisions().keySet().stream())
                        .map(part -> root + "-" + part)
                        .toList());
        return codes.stream().map(part -> new Region(part, root)).toList();
    }
}
