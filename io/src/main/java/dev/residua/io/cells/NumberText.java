package dev.residua.io.cells;

import dev.residua.io.dialect.DecimalMark;
import java.util.List;
import java.util.regex.Pattern;

/** Numbers as programs, spreadsheets and accountants write them. */
public final class NumberText {
    private static final String UNITS = "%$\u20ac\u00a3\u00a5";

    private NumberText() {}

    public static boolean isNumber(String cell) {
        return isPlain(cell)
                || !Double.isNaN(parse(cell, DecimalMark.POINT))
                || !Double.isNaN(parse(cell, DecimalMark.COMMA));
    }

    /** The value under one convention, or NaN if the cell is not a number under it. */
    public static double parse(String cell, DecimalMark decimal) {
        if (isPlain(cell) && cell.indexOf(thousands(decimal)) < 0) {
            return Double.parseDouble(cell);
        }
        return cell.length() > Limits.NUMBER_CHARACTERS ? Double.NaN : Formatted.parse(cell, decimal);
    }

    /** A program's number with a fourth decimal if it has three, so that 1.234 cannot be taken for 1234. */
    public static String withClearPoint(String number) {
        return number.length() > 4 && number.charAt(number.length() - 4) == '.' && isPlain(number)
                ? number + "0"
                : number;
    }

    /** Whether the cell is a year of four digits. */
    public static boolean isYear(String cell) {
        return cell.length() == 4 && isWhole(cell) && cell.compareTo("1000") >= 0 && cell.compareTo("2300") <= 0;
    }

    /** The per cent or currency sign in the cell, or a space. */
    public static char unit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (!Cells.isDigit(c) && UNITS.indexOf(c) >= 0) {
                return c;
            }
        }
        return ' ';
    }

    /** Whether the cell is digits with at most a leading minus and one point. Most are, so this avoids a slow regex. */
    public static boolean isPlain(String cell) {
        int digits = 0;
        int points = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (Cells.isDigit(c)) {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0 && digits <= Limits.NUMBER_CHARACTERS;
    }

    private static final class Formatted {
        private static final Pattern POINT = pattern(DecimalMark.POINT);
        private static final Pattern COMMA = pattern(DecimalMark.COMMA);

        private Formatted() {}

        private static Pattern pattern(DecimalMark decimal) {
            String separator = "[" + thousands(decimal) + " '\u2019]";
            String western = "[1-9]\\d{0,2}(" + separator + ")\\d{3}(?:\\1\\d{3})*";
            String indian = decimal == DecimalMark.POINT ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
            String mark = "[" + mark(decimal) + "]";
            return Pattern.compile("[+-]?(?:(?:\\d+|" + western + indian + ")(?:" + mark + "\\d*)?|" + mark
                    + "\\d+)(?:[eE][+-]?\\d+)?");
        }

        static double parse(String cell, DecimalMark decimal) {
            String text = withLeadingSign(withoutUnit(inAscii(cell)));
            if (!(decimal == DecimalMark.POINT ? POINT : COMMA).matcher(text).matches()) {
                return Double.NaN;
            }
            StringBuilder plain = new StringBuilder(text.length());
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == mark(decimal)) {
                    plain.append('.');
                } else if (Character.isLetterOrDigit(c) || c == '-') {
                    plain.append(c);
                }
            }
            return Double.parseDouble(plain.toString());
        }

        private static String inAscii(String cell) {
            char[] text = cell.toCharArray();
            for (int i = 0; i < text.length; i++) {
                if (Character.isDigit(text[i])) {
                    text[i] = Character.forDigit(Character.digit(text[i], 10), 10);
                } else if (text[i] == '\u2212' || text[i] == '\u2013') {
                    text[i] = '-';
                } else if (text[i] == '\uff0e') {
                    text[i] = '.';
                }
            }
            return new String(text);
        }

        private static String withoutUnit(String text) {
            char unit = unit(text);
            if (unit == ' ') {
                return text;
            }
            String before = text.substring(0, text.indexOf(unit)).strip();
            String after = text.substring(text.indexOf(unit) + 1).strip();
            return Cells.hasDigit(before) && Cells.hasDigit(after) ? text : before + after;
        }

        private static String withLeadingSign(String text) {
            if (text.startsWith("(") && text.endsWith(")")) {
                return "-" + text.substring(1, text.length() - 1);
            }
            return text.endsWith("-") ? "-" + text.substring(0, text.length() - 1) : text;
        }
    }

    /** Whether the cells are whole numbers that go up, or down, by one. */
    public static boolean isCounter(List<String> cells) {
        if (cells.size() < 3 || !cells.stream().allMatch(NumberText::isWhole)) {
            return false;
        }
        long step = Long.parseLong(cells.get(1)) - Long.parseLong(cells.get(0));
        for (int i = 1; i < cells.size(); i++) {
            if (Math.abs(step) != 1 || Long.parseLong(cells.get(i)) - Long.parseLong(cells.get(i - 1)) != step) {
                return false;
            }
        }
        return true;
    }

    public static boolean isWhole(String cell) {
        return cell.length() < 16 && isPlain(cell) && cell.indexOf('.') < 0;
    }

    private static char mark(DecimalMark decimal) {
        return decimal == DecimalMark.POINT ? '.' : ',';
    }

    private static char thousands(DecimalMark decimal) {
        return decimal == DecimalMark.POINT ? ',' : '.';
    }
}
