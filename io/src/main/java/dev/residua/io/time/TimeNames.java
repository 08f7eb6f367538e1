package dev.residua.io.time;

import java.util.Locale;
import java.util.Set;

/** The column titles that suggest a time, in any letter case. */
public final class TimeNames {
    private static final Set<String> YEAR_NAMES =
            words("year yr yyyy jahr ann\u00e9e annee a\u00f1o ano anno jaar \u00e5r");
    private static final Set<String> DATE_NAMES =
            words("date dates datetime timestamp ds datum fecha day week month quarter yearmonth time_period monat");
    private static final Set<String> INDEX_NAMES = words("t index obs");
    private static final Set<String> OTHER_NAMES = words("time period qtr zeit");
    private static final Set<String> PERIOD_NAMES = words("month quarter qtr week period monat");

    private TimeNames() {}

    public static boolean isTime(String title) {
        return isYear(title) || isDate(title) || isIndex(title) || has(OTHER_NAMES, title);
    }

    static boolean isYear(String title) {
        return has(YEAR_NAMES, title);
    }

    static boolean isDate(String title) {
        return has(DATE_NAMES, title);
    }

    public static boolean isIndex(String title) {
        return has(INDEX_NAMES, title);
    }

    public static boolean isPeriod(String title) {
        return has(PERIOD_NAMES, title);
    }

    private static boolean has(Set<String> names, String title) {
        return names.contains(title.toLowerCase(Locale.ROOT));
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}
