package dev.residua.io.time;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The column titles that suggest a time, in any letter case. */
public final class TimeNames {
    private static final Set<String> YEAR_NAMES = words(
            "year yr yyyy jahr ann\u00e9e annee a\u00f1o ano anno jaar \u00e5r epiyear epi_year mmwr_year 年 年份 年度 년 연도");
    private static final Set<String> DATE_NAMES = words(
            "date dates datetime timestamp ds datum fecha day week month quarter yearmonth yyyymm yyyymmdd time_period monat"
                    + " epiweek epi_week 日期 日付 年月 年月日 날짜 일자");
    private static final Set<String> INDEX_NAMES = words("t index obs");
    private static final Set<String> OTHER_NAMES = words("time period qtr zeit 时间 時間 시점");
    private static final Set<String> PERIOD_NAMES =
            words("month quarter qtr week period monat epiweek epi_week mmwr_week");
    private static final Set<String> FURTHER_PERIOD_NAMES = words("woche kw quartal trimestre semaine semana");
    private static final Set<String> MONTH_NAMES =
            words("month mo mon mm mn monat mois mes m\u00eas mese maand 月 月份 월");
    private static final Set<String> DAY_NAMES = words("day dy dd da doy tag jour dia d\u00eda giorno dag 日 일");
    private static final Set<String> HOUR_NAMES =
            words("hour hr hh he hour_ending time stunde uhrzeit heure hora ora uur");
    private static final Set<String> MINUTE_NAMES = words("minute minuto mi min mm mn");
    private static final Set<String> TELLING_WORDS =
            words("time period periode p\u00e9riode periodo zeit zeitraum epoch hour mois mes when");

    private TimeNames() {}

    public static boolean isTime(String title) {
        return isYear(title) || isDate(title) || isIndex(title) || has(OTHER_NAMES, title);
    }

    /** Whether any word of a longer title, such as "order date", speaks of time. */
    public static boolean suggestsTime(String title) {
        return title.length() < 40
                && Stream.of(title.split("\\P{L}+"))
                        .anyMatch(word -> isYear(word) || isDate(word) || has(TELLING_WORDS, word));
    }

    public static boolean isMonth(String title) {
        return has(MONTH_NAMES, title);
    }

    public static boolean isDay(String title) {
        return has(DAY_NAMES, title);
    }

    public static boolean isHour(String title) {
        return has(HOUR_NAMES, title);
    }

    public static boolean isMinute(String title) {
        return has(MINUTE_NAMES, title);
    }

    public static boolean isYear(String title) {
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

    /** Includes titles such as "mm" and "kW", which are units as often as they are parts of a year. */
    public static boolean mayBePeriod(String title) {
        return isPeriod(title) || isMonth(title) || has(FURTHER_PERIOD_NAMES, title);
    }

    private static boolean has(Set<String> names, String title) {
        return names.contains((title.startsWith("#") ? title.substring(1) : title)
                .toLowerCase(Locale.ROOT)
                .replace(' ', '_'));
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }
}
