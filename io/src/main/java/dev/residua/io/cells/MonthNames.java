package dev.residua.io.cells;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of the months in one language, from the JDK's locales. */
public final class MonthNames {
    /** Tried first, since loading every locale takes most of a second. */
    private static final String COMMON_LANGUAGES = "de fr es it pt nl pl sv da nb fi cs ru tr";

    private static final int SHORTEST_ABBREVIATION = 3;

    private static final Pattern ACCENTS_AND_DOTS = Pattern.compile("[\\u0300-\\u036f.]");
    private static final CharMatcher VOWELS = CharMatcher.anyOf("aeiou");
    private static final Map<String, MonthNames> LOADED = new ConcurrentHashMap<>();

    private final Locale locale;
    private final Map<String, Integer> months = new HashMap<>();

    private MonthNames(Locale locale) {
        this.locale = locale;
        for (TextStyle style :
                List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
            for (Month month : Month.values()) {
                String name = month.getDisplayName(style, locale);
                // Catalan and others put a preposition before the name.
                months.putIfAbsent(
                        plain(name.substring(Math.max(name.lastIndexOf(' '), name.indexOf('\u2019')) + 1)),
                        month.getValue());
            }
        }
    }

    /** The language in which most of the words are months, if at least three quarters of them are. */
    public static @Nullable MonthNames of(Set<String> words) {
        Set<String> languages = new LinkedHashSet<>(List.of(COMMON_LANGUAGES.split(" ")));
        MonthNames common = best(languages, words);
        if (common != null && common.count(words) >= Math.min(words.size(), 12)) {
            return common;
        }
        Arrays.stream(Locale.getAvailableLocales())
                .map(Locale::getLanguage)
                .sorted()
                .forEach(languages::add);
        return best(languages, words);
    }

    private static @Nullable MonthNames best(Set<String> languages, Set<String> words) {
        MonthNames best = null;
        long most = (3L * words.size() - 1) / 4;
        for (String language : languages) {
            MonthNames names = LOADED.computeIfAbsent(language, tag -> new MonthNames(Locale.forLanguageTag(tag)));
            long count = names.count(words);
            if (count == words.size()) {
                return names;
            }
            if (count > most) {
                best = names;
                most = count;
            }
        }
        return best;
    }

    private long count(Set<String> words) {
        return words.stream().filter(word -> month(word) > 0).count();
    }

    /** 1 to 12 for a name or an abbreviation that fits only one month, else 0. */
    public int month(String word) {
        String plain = plain(word);
        Integer exact = months.get(plain);
        if (exact != null || plain.length() < SHORTEST_ABBREVIATION) {
            return exact == null ? 0 : exact;
        }
        int begun = only(name -> name.startsWith(plain));
        // Spreadsheets shorten some names by leaving out the vowels, as in Mrz.
        return begun > 0 ? begun : only(name -> VOWELS.removeFrom(name).equals(plain));
    }

    private int only(Predicate<String> fits) {
        List<Integer> found = months.entrySet().stream()
                .filter(name -> fits.test(name.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        return found.size() == 1 ? found.get(0) : 0;
    }

    private static String plain(String word) {
        String decomposed = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
        return ACCENTS_AND_DOTS.matcher(decomposed).replaceAll("").replace("ae", "a");
    }

    public String language() {
        return locale.getDisplayLanguage(Locale.ENGLISH);
    }
}
