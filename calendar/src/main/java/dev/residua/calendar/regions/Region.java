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

/** A country, a part of one or an exchange, with its public holidays: the library's list, if any, as corrected. */
public final class Region {
    private static final Map<String, Region> ROOTS = new ConcurrentHashMap<>();

    private final String code;
    private final String root;
    private final Optional<LibraryList> library;
    private final Corrections corrections;
    private final Map<Integer, List<Holiday>> byYear = new ConcurrentHashMap<>();
    private final Supplier<List<Region>> subdivisions = Suppliers.memoize(this::findSubdivisions);

    private Region(String code, String root, Optional<LibraryList> library) {
        this.code = code;
        this.root = root;
        this.library = library;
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
        Region country = ROOTS.computeIfAbsent(root, Region::load);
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
        return library.map(LibraryList::title).orElseGet(corrections::title);
    }

    /** Returns the name by which people know a holiday that is kept in one of these years. */
    public String nameOf(String key, IntStream years) {
        return HolidayNames.of(
                root,
                key,
                () -> library.flatMap(list -> years.boxed()
                        .flatMap(year -> list.nameOf(key, year).stream())
                        .findFirst()));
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
        return byYear.computeIfAbsent(year, key -> corrections.apply(listed(year), year));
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
        return library.map(list -> list.holidays(year)).orElse(List.of());
    }

    private static SortedSet<String> codes() {
        SortedSet<String> codes = new TreeSet<>(LibraryList.codes());
        codes.addAll(CorrectionsFile.countries());
        return codes;
    }

    private static Region load(String code) {
        return new Region(
                code,
                code,
                Optional.of(code).filter(LibraryList.codes()::contains).map(LibraryList::of));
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
        return library.stream()
                .flatMap(list -> list.subdivisions().entrySet().stream())
                .map(part -> new Region(root + "-" + part.getKey(), root, Optional.of(part.getValue())))
                .toList();
    }
}
