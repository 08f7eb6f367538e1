package dev.residua.io.cells;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/** Dates written as one run of digits: YYYYMMDD, with or without the hour, the minute and the second after it. */
public final class CompactDate {
    private static final int DATE_DIGITS = 8;
    /** Unix times up to 2030 begin with less, and so cannot be taken for these. */
    private static final int FIRST_YEAR_WITH_HOURS = 1900;

    private CompactDate() {}

    /** The time that the digits spell, or null. Hour 24 is the end of the day. */
    public static @Nullable LocalDateTime parse(String digits) {
        int length = digits.length();
        if (length < DATE_DIGITS
                || length > 14
                || length % 2 == 1
                || !digits.chars().allMatch(Cells::isDigit)) {
            return null;
        }
        int year = Integer.parseInt(digits, 0, 4, 10);
        int hour = pair(digits, 8);
        if (year < (length > DATE_DIGITS ? FIRST_YEAR_WITH_HOURS : 1500) || year > 2300 || hour > 24) {
            return null;
        }
        try {
            return LocalDateTime.of(year, pair(digits, 4), pair(digits, 6), 0, pair(digits, 10), pair(digits, 12))
                    .plusHours(hour);
        } catch (DateTimeException impossible) {
            return null;
        }
    }

    /** Whether the digits are a compact date, or a year and a month as in 194901. Month 13 stands for the year. */
    public static boolean isDateOrMonth(String digits) {
        return digits.length() == 6 ? digits.matches("(1[6-9]|20)\\d\\d(0[1-9]|1[0-3])") : parse(digits) != null;
    }

    private static int pair(String digits, int start) {
        return start < digits.length() ? Integer.parseInt(digits, start, start + 2, 10) : 0;
    }
}
