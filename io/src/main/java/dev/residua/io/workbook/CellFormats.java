package dev.residua.io.workbook;

import dev.residua.io.cells.Limits;
import dev.residua.io.cells.NumberText;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.time.NumericTimes;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Which of a workbook's styles show a number as a date, and the date that they show. */
final class CellFormats {
    /** Quoted and escaped text, colours and conditions, and the characters after _ and *, which only make room. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].|(?i:general|standard)");

    private static final Pattern DAY_CODES = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern CLOCK_CODES = Pattern.compile("(?i)h+:m");
    private static final Pattern DIGIT_CODES = Pattern.compile("[#?]|^[^sS]*0");
    private static final int LONGEST_FORMAT = 255;
    private static final int MOST_STYLES = 1 << 20;
    private static final int FIRST_SERIAL = -328_716;
    private static final int LAST_SERIAL = 2_958_465;
    private static final int SERIAL_OF_1904 = 1462;
    /** Spreadsheets count a 29 February 1900, which never was, so the days before it are numbered one too low. */
    private static final int SERIAL_OF_FALSE_LEAP_DAY = 60;

    private enum Shown {
        NUMBER,
        DAY,
        CLOCK
    }

    private final List<Shown> styles = new ArrayList<>();
    private final boolean from1904;

    CellFormats(boolean from1904) {
        this.from1904 = from1904;
    }

    void read(XmlPart part) {
        Map<String, Shown> custom = new HashMap<>();
        while (part.nextWithin(0)) {
            boolean listsFormats = part.isAt("numFmts");
            int list = part.depth();
            boolean isWanted = listsFormats || part.isAt("cellXfs");
            while (isWanted && part.nextWithin(list)) {
                String id = part.attribute("numFmtId");
                if (custom.size() + styles.size() > MOST_STYLES) {
                    throw Limits.exceeded("the workbook", MOST_STYLES, "styles; save it as CSV");
                } else if (listsFormats && NumberText.isWhole(id)) {
                    custom.put(id, shown(part.attribute("formatCode")));
                } else if (part.isAt("xf")) {
                    styles.add(custom.getOrDefault(id, builtIn(id)));
                }
            }
        }
    }

    private static Shown shown(String format) {
        String codes =
                format.length() > LONGEST_FORMAT ? "" : LITERALS.matcher(format).replaceAll("");
        if (DIGIT_CODES.matcher(codes).find()) {
            return Shown.NUMBER;
        }
        if (DAY_CODES.matcher(codes).find()) {
            return Shown.DAY;
        }
        return CLOCK_CODES.matcher(codes).find() ? Shown.CLOCK : Shown.NUMBER;
    }

    private static Shown builtIn(String number) {
        long id = NumberText.isWhole(number) ? Long.parseLong(number) : 0;
        if ((id >= 18 && id <= 21) || id == 32 || id == 33) {
            return Shown.CLOCK;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DAY : Shown.NUMBER;
    }

    /** A stored number as text that reads in only one way: a date if its style shows one. */
    String text(String number, String style) {
        long index = NumberText.isWhole(style) ? Long.parseLong(style) : 0;
        Shown shown = index >= 0 && index < styles.size() ? styles.get((int) index) : Shown.NUMBER;
        double serial = shown == Shown.NUMBER ? Double.NaN : NumberText.parse(number, DecimalMark.POINT);
        if (!(serial >= FIRST_SERIAL && serial <= LAST_SERIAL)) {
            return NumberText.withClearPoint(number);
        }
        if (serial >= 0 && serial < 1 && (shown == Shown.CLOCK || !from1904)) {
            return NumericTimes.fromSerial(serial).toLocalTime().toString();
        }
        int shift = from1904 ? SERIAL_OF_1904 : serial >= 1 && serial < SERIAL_OF_FALSE_LEAP_DAY ? 1 : 0;
        LocalDateTime time = NumericTimes.fromSerial(serial + shift);
        return time.toLocalTime().toSecondOfDay() == 0 ? time.toLocalDate().toString() : time.toString();
    }
}
