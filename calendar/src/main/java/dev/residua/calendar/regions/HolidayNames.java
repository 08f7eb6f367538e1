package dev.residua.calendar.regions;

import com.google.common.base.Splitter;
import dev.residua.calendar.dates.Festival;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The names by which people know holidays. */
final class HolidayNames {
    /** Where the library's name is missing, misspelt or too general. A country's code may come before the key. */
    private static final Map<String, String> OWN = Map.ofEntries(
            Map.entry("AU:national-day", "Australia Day"),
            Map.entry("CA:national-day", "Canada Day"),
            Map.entry("FR:national-day", "Bastille Day"),
            Map.entry("FR:victory-day", "Victory in Europe Day"),
            Map.entry("JP:navy-day", "Marine Day"),
            Map.entry("NYSE:labour-day", "Labor Day"),
            Map.entry("US:labour-day", "Labor Day"),
            Map.entry("afl", "AFL Grand Final Friday"),
            Map.entry("anzac", "Anzac Day"),
            Map.entry("arafaat", "the Day of Arafah"),
            Map.entry("aschura", "Ashura"),
            Map.entry("dragon-boat", "the Dragon Boat Festival"),
            Map.entry("emperors-birthday", "the Emperor's Birthday"),
            Map.entry("first-christmas-day", "Christmas Day"),
            Map.entry("ghandis-birthday", "Gandhi Jayanti"),
            Map.entry("id-al-fitr", "Eid al-Fitr"),
            Map.entry("id-ul-adha", "Eid al-Adha"),
            Map.entry("kings-birthday", "the King's Birthday"),
            Map.entry("kings-day", "King's Day"),
            Map.entry("mawlid-an-nabi", "Mawlid an-Nabi"),
            Map.entry("mid-autumn", "the Mid-Autumn Festival"),
            Map.entry("newyear", "Islamic New Year"),
            Map.entry("preseren", "Prešeren Day"),
            Map.entry("queens-birthday", "the Queen's Birthday"),
            Map.entry("remembrance", "Remembrance Day"),
            Map.entry("second-christmas-day", "the second day of Christmas"));

    private static final Set<String> SMALL_WORDS = Set.of("of", "the", "and", "after", "following");

    private HolidayNames() {}

    /** A named day comes first, so that {@code holidays[christmas]} and {@code holidays[US:christmas]} agree. */
    static String of(String country, String key, Supplier<Optional<String>> fromLibrary) {
        return Festival.named(key)
                .map(Festival::titleOfItsDate)
                .or(() -> Optional.ofNullable(OWN.get(country + ":" + key)))
                .or(() -> Optional.ofNullable(OWN.get(key)))
                .or(fromLibrary)
                .orElseGet(() -> Splitter.on('-')
                        .omitEmptyStrings()
                        .splitToStream(key)
                        .map(word -> SMALL_WORDS.contains(word)
                                ? word
                                : Character.toUpperCase(word.charAt(0)) + word.substring(1))
                        .collect(Collectors.joining(" ")));
    }
}
