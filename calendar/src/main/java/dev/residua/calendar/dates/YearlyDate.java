package dev.residua.calendar.dates;

import com.google.common.base.Splitter;
import dev.residua.calendar.almanac.HinduCalendar;
import dev.residua.calendar.almanac.IslamicCalendar;
import dev.residua.calendar.almanac.LunisolarCalendar;
import dev.residua.calendar.almanac.Sky;
import dev.residua.core.series.EasterSunday;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A rule that gives a date in each year, in any calendar. The head of {@code corrections.txt} lists the notations. */
public final class YearlyDate {
    private static final Pattern GREGORIAN =
            Pattern.compile("(\\d\\d)-(?:(\\d\\d)(?:>(\\w+))?|([a-z]{3})([1-4]|-last))");
    private static final Map<String, YearlyDate> KNOWN = new ConcurrentHashMap<>();

    private final IntFunction<List<LocalDate>> rule;
    private final Map<Integer, List<LocalDate>> byYear = new ConcurrentHashMap<>();

    private YearlyDate(IntFunction<List<LocalDate>> rule) {
        this.rule = rule;
    }

    /** Reads a rule of the plugin's own. A user's text must be checked first. */
    public static YearlyDate of(String notation) {
        return KNOWN.computeIfAbsent(notation, text -> new YearlyDate(parse(text)));
    }

    /** Reads {@code mon} to {@code sun}. */
    public static DayOfWeek weekday(String abbreviation) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> abbreviation(day).equals(abbreviation))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such weekday: " + abbreviation));
    }

    public static String abbreviation(DayOfWeek day) {
        return day.name().substring(0, 3).toLowerCase(Locale.ROOT);
    }

    /** Returns the dates in a Gregorian year; one of a lunar calendar may have two. */
    public List<LocalDate> in(int year) {
        return byYear.computeIfAbsent(year, rule::apply);
    }

    private static IntFunction<List<LocalDate>> parse(String text) {
        Matcher gregorian = GREGORIAN.matcher(text);
        if (gregorian.matches()) {
            return year -> List.of(gregorian(gregorian, year));
        }
        List<String> parts = Splitter.on(':').splitToList(text);
        int[] at = parts.stream().skip(1).mapToInt(Integer::parseInt).toArray();
        return switch (parts.get(0)) {
            case "easter" -> year -> List.of(EasterSunday.western(year));
            case "orthodox-easter" -> year -> List.of(EasterSunday.orthodox(year));
            case "chinese" -> year -> List.of(LunisolarCalendar.CHINESE.date(year, at[0], at[1]));
            case "korean" -> year -> List.of(LunisolarCalendar.KOREAN.date(year, at[0], at[1]));
            case "sun" -> year -> List.of(LocalDate.ofInstant(Sky.sunAt(at[0], year), ZoneOffset.ofHours(at[1])));
            case "hindu" ->
                year -> IntStream.of(year - 1, year)
                        .mapToObj(begun -> HinduCalendar.date(begun, at[0], at[1], at[2]))
                        .filter(date -> date.getYear() == year)
                        .toList();
            case "islamic" -> year -> IslamicCalendar.UMM_AL_QURA.dates(year, at[0], at[1]);
            default -> {
                IslamicCalendar sighted = IslamicCalendar.valueOf(parts.get(0).toUpperCase(Locale.ROOT));
                yield year -> sighted.dates(year, at[0], at[1]);
            }
        };
    }

    private static LocalDate gregorian(Matcher parts, int year) {
        int month = Integer.parseInt(parts.group(1));
        if (parts.group(2) == null) {
            int ordinal = parts.group(5).equals("-last") ? -1 : Integer.parseInt(parts.group(5));
            return LocalDate.of(year, month, 1)
                    .with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday(parts.group(4))));
        }
        LocalDate date = LocalDate.of(year, month, Integer.parseInt(parts.group(2)));
        return parts.group(3) == null ? date : date.with(TemporalAdjusters.nextOrSame(weekday(parts.group(3))));
    }
}
