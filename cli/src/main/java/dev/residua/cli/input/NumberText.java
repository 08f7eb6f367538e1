package dev.residua.cli.input;

import dev.residua.cli.input.ReadOptions.Decimal;
import java.util.regex.Pattern;

/** Numbers as programs, spreadsheets and accountants write them. */
final class NumberText {
    private static final String UNITS = "%$\u20ac\u00a3\u00a5";
    private static final int LONGEST = 400;

    private NumberText() {}

    static boolean isNumber(String cell) {
        return isPlain(cell) || !Double.isNaN(parse(cell, Decimal.POINT)) || !Double.isNaN(parse(cell, Decimal.COMMA));
    }

    /** The value under one convention, or NaN if the cell is not a number under it. */
    static double parse(String cell, Decimal decimal) {
        if (isPlain(cell) && cell.indexOf(decimal.thousands) < 0) {
            return Double.parseDouble(cell);
        }
        return cell.length() > LONGEST ? Double.NaN : Formatted.parse(cell, decimal);
    }

    /** The per cent or currency sign in the cell, or a space. */
    static char unit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (!Cells.isDigit(c) && UNITS.indexOf(c) >= 0) {
                return c;
            }
        }
        return ' ';
    }

    /** Digits with at most a leading minus and one point: nearly every cell, so it is told without a pattern. */
    static boolean isPlain(String cell) {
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
        return digits > 0;
    }

    private static final class Formatted {
        private static final Pattern POINT = pattern(Decimal.POINT);
        private static final Pattern COMMA = pattern(Decimal.COMMA);

        private Formatted() {}

        private static Pattern pattern(Decimal decimal) {
            String separator = "[" + decimal.thousands + " '\u2019]";
            String western = "[1-9]\\d{0,2}(" + separator + ")\\d{3}(?:\\1\\d{3})*";
            String indian = decimal == Decimal.POINT ? "|[1-9]\\d?(?:,\\d\\d)+,\\d{3}" : "";
            String mark = "[" + decimal.mark + "]";
            return Pattern.compile("[+-]?(?:(?:\\d+|" + western + indian + ")(?:" + mark + "\\d*)?|" + mark
                    + "\\d+)(?:[eE][+-]?\\d+)?");
        }

        static double parse(String cell, Decimal decimal) {
            String text = withLeadingSign(withoutUnit(inAscii(cell)));
            if (!(decimal == Decimal.POINT ? POINT : COMMA).matcher(text).matches()) {
                return Double.NaN;
            }
            StringBuilder plain = new StringBuilder(text.length());
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == decimal.mark) {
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
}
