package dev.residua.io.table;

import dev.residua.io.time.NumericTimes;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/**
 * The number format of a spreadsheet's cell, which alone tells a date from a number. Immutable.
 *
 * @since 1.2.0
 */
public final class NumberStyle {
    /** Quoted and escaped text, colours and conditions, and the characters after _ and *, which only make room. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general|standard)");

    /** Japanese formats write the year as ge, its era and its number in that. */
    private static final Pattern DAY_CODES = Pattern.compile("(?i)[dy]|mmm|ge");

    private static final Pattern CLOCK_CODES = Pattern.compile("(?i)h+:m");
    private static final Pattern DIGIT_CODES = Pattern.compile("[#?]|^[^sS]*0");
    private static final int LONGEST_FORMAT = 255;
    private static final int FIRST_SERIAL = -328_716;
    private static final int LAST_SERIAL = 2_958_465;
    private static final int SERIAL_OF_1904 = 1462;
    /** Spreadsheets count a 29 February 1900, which never was, so the days before it are numbered one too low. */
    private static final int SERIAL_OF_FALSE_LEAP_DAY = 60;

    private static final NumberStyle NUMBER = new NumberStyle();
    private static final NumberStyle DAY = new NumberStyle();
    private static final NumberStyle CLOCK = new NumberStyle();

    private NumberStyle() {}

    /** Returns the style of a format code, such as {@code dd/mm/yyyy} or {@code #,##0.00}. */
    public static NumberStyle of(String code) {
        String codes =
                code.length() > LONGEST_FORMAT ? "" : LITERALS.matcher(code).replaceAll("");
        if (DIGIT_CODES.matcher(codes).find()) {
            return NUMBER;
        }
        if (DAY_CODES.matcher(codes).find()) {
            return DAY;
        }
        return CLOCK_CODES.matcher(codes).find() ? CLOCK : NUMBER;
    }

    /** Returns the style of one of the formats that a workbook names only by number, where 0 is a plain number. */
    public static NumberStyle builtIn(long id) {
        if ((id >= 18 && id <= 21) || id == 32 || id == 33) {
            return CLOCK;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DAY : NUMBER;
    }

    /** Returns whether the style shows a date or a time of day. */
    public boolean showsTime() {
        return this != NUMBER;
    }

    /**
     * Returns a stored number as a {@linkplain Sheet.RowVisitor cell}: the date or time that it shows, or else itself.
     *
     * @param from1904 whether the workbook counts its days from 1904, and not from 1900
     */
    public Object cell(double number, boolean from1904) {
        if (!showsTime() || !(number >= FIRST_SERIAL && number <= LAST_SERIAL)) {
            return number;
        }
        if (number >= 0 && number < 1 && (this == CLOCK || !from1904)) {
            return NumericTimes.fromSerial(number).toLocalTime();
        }
        int shift = from1904 ? SERIAL_OF_1904 : number >= 1 && number < SERIAL_OF_FALSE_LEAP_DAY ? 1 : 0;
        LocalDateTime time = NumericTimes.fromSerial(number + shift);
        return time.toLocalTime().toSecondOfDay() == 0 ? time.toLocalDate() : time;
    }
}
