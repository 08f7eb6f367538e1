package dev.residua.io.cells;

import dev.residua.io.dialect.DateOrder;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Dates and timestamps as text. A cell is cut into runs of digits and letters, whose shape picks the reading: {@code Y}
 * is a four-digit year, {@code n} a short number, {@code b} a month's name, and q, m, w and h the letters of 1949Q1,
 * 1949M01, 2020-W05 and 1949H1.
 */
public final class DateText {
    public static final int DAY = 86_400;
    private static final int LONGEST = 48;
    private static final int MOST_PARTS = 3;
    /** Spreadsheets' rule for two-digit years: 29 is 2029 and 30 is 1930. */
    private static final int CENTURY_PIVOT = 30;

    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    private static final List<String> ROMAN_QUARTERS = List.of("i", "ii", "iii", "iv");
    private static final Set<String> QUARTER_WORDS =
            Set.of("quarter qtr quartal trimestre trim kwartaal kvartal t k".split(" "));
    /** Words that say nothing about the date: the endings of ordinals, weekdays, and the joints of Iberian dates. */
    private static final Set<String> FILLERS =
            Set.of(("st nd rd th er of de del mon tue tues wed thu thur thurs fri sat sun"
                            + " monday tuesday wednesday thursday friday saturday sunday \u5e74 \u6708 \u65e5 \ub144 \uc6d4 \uc77c")
                    .split(" "));

    private static final String TOTAL = "(?:annual|year|total|average|avg|mean|sum|jahr|summe|gesamt|insgesamt)";
    private static final Pattern WHOLE_YEAR = Pattern.compile(
            "(?i)(?:" + TOTAL + " )?([12]\\d{3})(?:[ -]?(?:M13|Q0?5|S0?3|A0?1?|" + TOTAL + "(?: " + TOTAL + ")?))?");

    /**
     * A point in time.
     *
     * @param seconds since 1970 on the local clock
     * @param offset from UTC in seconds, 0 if not given
     * @param needsOrder whether day and month are told apart only by their order
     * @param shortYear whether the century was supplied
     */
    public record Stamp(
            long seconds, int offset, boolean hasOffset, boolean needsOrder, boolean shortYear, Grain grain) {
        Stamp(long seconds, int offset, boolean needsOrder, boolean shortYear, Grain grain) {
            this(seconds, offset, false, needsOrder, shortYear, grain);
        }
    }

    private DateText() {}

    public static boolean isDate(String cell) {
        return parse(cell, DateOrder.DMY) != null || parse(cell, DateOrder.MDY) != null;
    }

    public static @Nullable Stamp parse(String cell, DateOrder order) {
        if (cell.length() > LONGEST) {
            return null;
        }
        int dash = cell.indexOf(" - ");
        if (dash > 6 && isDate(cell.substring(dash + 3))) {
            // An interval is dated by its start.
            return parse(cell.substring(0, dash), order);
        }
        try {
            String text = EastAsianDates.inWestern(cell);
            if (text.length() == 5 && text.endsWith(EastAsianDates.YEAR)) {
                return wholeYear(text.substring(0, 4));
            }
            text = Timestamp.mayBeTerse(text) ? Timestamp.spelledOut(text) : text;
            return text.indexOf(':') > 4 ? Timestamp.parse(text, order) : date(text, order, false);
        } catch (DateTimeException impossibleDate) {
            return null;
        }
    }

    /** Whether the cell would be a date with a year of four digits if its word were the name of a month. */
    public static boolean hasDateShape(String cell) {
        try {
            Stamp date = cell.length() > LONGEST ? null : date(cell, DateOrder.DMY, true);
            return date != null && !date.shortYear();
        } catch (DateTimeException impossibleDate) {
            return false;
        }
    }

    /** Reads a year that stands among finer dates: bare, as a total, or as a period after the last, like M13. */
    public static @Nullable Stamp wholeYear(String cell) {
        Matcher year = WHOLE_YEAR.matcher(cell);
        return cell.length() <= LONGEST && year.matches()
                ? new Stamp(
                        LocalDate.of(Integer.parseInt(year.group(1)), 1, 1).toEpochDay() * DAY,
                        0,
                        false,
                        false,
                        Grain.YEAR)
                : null;
    }

    /** 1 to 12 for an English month name or its first three or more letters, else 0. */
    public static int month(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        for (int i = 0; i < MONTHS.size() && lower.length() >= 3; i++) {
            if (MONTHS.get(i).startsWith(lower)) {
                return i + 1;
            }
        }
        return 0;
    }

    /** The Monday of an ISO week. A week 53 that only another calendar has is the Sunday that ends week 52. */
    private static LocalDate isoWeek(int year, int week) {
        IsoFields.WEEK_OF_WEEK_BASED_YEAR.range().checkValidValue(week, IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        LocalDate monday = LocalDate.of(year, 1, 4).with(DayOfWeek.MONDAY).plusWeeks(week - 1L);
        return monday.get(IsoFields.WEEK_BASED_YEAR) == year ? monday : monday.minusDays(1);
    }

    private static @Nullable Stamp date(String text, DateOrder order, boolean anyWord) {
        StringBuilder shape = new StringBuilder();
        int[] parts = new int[MOST_PARTS];
        int count = 0;
        int start = 0;
        while (start < text.length()) {
            int end = endOfRun(text, start);
            char first = text.charAt(start);
            if (Cells.isDigit(first)) {
                if (count == MOST_PARTS || end - start == 3 || end - start > 4) {
                    return null;
                }
                shape.append(end - start == 4 ? 'Y' : 'n');
                parts[count++] = Integer.parseInt(text, start, end, 10);
            } else if (Character.isLetter(first)) {
                String word = text.substring(start, end).toLowerCase(Locale.ROOT);
                String symbol = symbol(word);
                shape.append(symbol);
                if (symbol.equals("b") || symbol.equals("qn")) {
                    if (count == MOST_PARTS) {
                        return null;
                    }
                    parts[count++] = symbol.equals("qn") ? ROMAN_QUARTERS.indexOf(word) + 1 : anyWord ? 1 : month(word);
                }
            } else if (" -/.,:_'".indexOf(first) < 0 || start == 0) {
                return null;
            }
            start = end;
        }
        return read(shape.toString(), parts, order);
    }

    private static String symbol(String word) {
        if (FILLERS.contains(word)) {
            return "";
        }
        if (QUARTER_WORDS.contains(word)) {
            return "q";
        }
        if (ROMAN_QUARTERS.contains(word)) {
            return "qn";
        }
        if (word.equals("week") || word.equals("wk") || word.equals("kw") || word.equals("ew")) {
            return "w";
        }
        return word.length() > 1 ? "b" : "qmwhs".contains(word) ? word : "?";
    }

    private static int endOfRun(String text, int start) {
        boolean digits = Cells.isDigit(text.charAt(start));
        int end = start + 1;
        if (digits || Character.isLetter(text.charAt(start))) {
            while (end < text.length()
                    && (digits ? Cells.isDigit(text.charAt(end)) : Character.isLetter(text.charAt(end)))) {
                end++;
            }
        }
        return end;
    }

    private static @Nullable Stamp read(String shape, int[] parts, DateOrder order) {
        int a = parts[0];
        int b = parts[1];
        int c = parts[2];
        boolean shortYear = shape.indexOf('Y') < 0;
        int lastAsYear = shortYear ? withCentury(shape.length() == 2 ? b : c) : c;
        LocalDate date = switch (shape) {
            case "Yn", "Ymn", "Yb" -> LocalDate.of(a, b, 1);
            case "nY", "bY" -> LocalDate.of(b, a, 1);
            case "bn" -> LocalDate.of(lastAsYear, a, 1);
            case "Yqn", "Ynq", "Yqnq" -> LocalDate.of(a, 3 * b - 2, 1);
            case "qnY", "nqY", "qnqY" -> LocalDate.of(b, 3 * a - 2, 1);
            case "Yhn", "Ysn" -> LocalDate.of(a, 6 * b - 5, 1);
            case "hnY", "snY" -> LocalDate.of(b, 6 * a - 5, 1);
            case "Ywn" -> isoWeek(a, b);
            case "wnY" -> isoWeek(b, a);
            case "Ynn", "Ybn" -> LocalDate.of(a, b, c);
            case "nbY", "nbn" -> LocalDate.of(lastAsYear, b, a);
            case "bnY", "bnn" -> LocalDate.of(lastAsYear, a, b);
            case "nnY", "nnn" ->
                order == DateOrder.DMY ? LocalDate.of(lastAsYear, b, a) : LocalDate.of(lastAsYear, a, b);
            default -> null;
        };
        return date == null
                ? null
                : new Stamp(date.toEpochDay() * DAY, 0, shape.startsWith("nn"), shortYear, grain(shape));
    }

    private static Grain grain(String shape) {
        if (shape.contains("q")) {
            return Grain.QUARTER;
        }
        if (shape.contains("h") || shape.contains("s")) {
            return Grain.HALF;
        }
        if (shape.contains("w")) {
            return Grain.WEEK;
        }
        return shape.length() == 2 || shape.contains("m") ? Grain.MONTH : Grain.DAY;
    }

    private static int withCentury(int year) {
        return year + (year < CENTURY_PIVOT ? 2000 : 1900);
    }

    private static final class Timestamp {
        private static final Pattern CLOCK = Pattern.compile(
                "(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?([AP]M)? ?(?:Z|UTC|GMT)?([+-]\\d\\d(?::?\\d\\d)?)?",
                Pattern.CASE_INSENSITIVE);

        private static final Pattern COMPACT =
                Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)[T:_ ](\\d\\d):?(\\d\\d)(?::?(\\d\\d))?Z?");
        private static final Pattern HOUR_ONLY = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT\\d\\d");

        private Timestamp() {}

        static boolean mayBeTerse(String cell) {
            return cell.length() >= 13
                    && (cell.length() == 13 || (Cells.isDigit(cell.charAt(4)) && Cells.isDigit(cell.charAt(5))));
        }

        /** Gives 20240131T1400 and 2024-01-31T14 the separators and the minutes of the usual form. */
        static String spelledOut(String cell) {
            Matcher compact = COMPACT.matcher(cell);
            if (compact.matches()) {
                return compact.replaceFirst(compact.group(6) == null ? "$1-$2-$3T$4:$5" : "$1-$2-$3T$4:$5:$6");
            }
            return HOUR_ONLY.matcher(cell).matches() ? cell + ":00" : cell;
        }

        static @Nullable Stamp parse(String cell, DateOrder order) {
            int colon = cell.indexOf(':');
            int clockStart = Cells.isDigit(cell.charAt(colon - 2)) ? colon - 2 : colon - 1;
            boolean isSeparated = cell.charAt(clockStart - 1) == 'T' || cell.charAt(clockStart - 1) == ' ';
            Matcher parts = CLOCK.matcher(cell).region(clockStart, cell.length());
            Stamp day = isSeparated && parts.matches() ? date(cell.substring(0, clockStart - 1), order, false) : null;
            if (day == null) {
                return null;
            }
            int hour = Integer.parseInt(parts.group(1));
            if (parts.group(4) != null) {
                hour = hour % 12 + (parts.group(4).equalsIgnoreCase("PM") ? 12 : 0);
            }
            int minute = Integer.parseInt(parts.group(2));
            int second = parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3));
            boolean endOfDay = hour == 24 && minute == 0 && second == 0;
            int clock = endOfDay ? DAY : LocalTime.of(hour, minute, second).toSecondOfDay();
            int offset =
                    parts.group(5) == null ? 0 : ZoneOffset.of(parts.group(5)).getTotalSeconds();
            // Z, UTC or GMT, as against AM or PM.
            boolean hasOffset = parts.group(5) != null || "ZCTzct".indexOf(cell.charAt(cell.length() - 1)) >= 0;
            return new Stamp(day.seconds() + clock, offset, hasOffset, day.needsOrder(), day.shortYear(), Grain.DAY);
        }
    }
}
