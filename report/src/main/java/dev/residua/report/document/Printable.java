package dev.residua.report.document;

import java.util.HexFormat;

/** Makes text from users and plugins safe to show, and measures it. */
public final class Printable {
    /** The first and last code point of each range that a terminal draws two columns wide. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFF01, 0xFF60, 0x1F300, 0x1FAFF, 0x20000,
        0x3FFFD
    };

    private Printable() {}

    /** Returns the text on one line, with whatever could steer a terminal or reorder a line spelt as its code. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '\n' || c == '\r' || c == '\t' || c == 0x2028 || c == 0x2029) {
                safe.append(' ');
            } else if (Character.isISOControl(c) || isDirectional(c) || Character.getType(c) == Character.SURROGATE) {
                safe.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                safe.appendCodePoint(c);
            }
        }
        return safe.toString();
    }

    /** Returns the number of columns that printable text takes in a terminal. */
    public static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            width += Character.getType(c) == Character.NON_SPACING_MARK ? 0 : isWide(c) ? 2 : 1;
        }
        return width;
    }

    /** Returns the spaces that fill printable text out to a width. */
    public static String padding(String text, int width) {
        return " ".repeat(Math.max(0, width - width(text)));
    }

    private static boolean isDirectional(int c) {
        return (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    private static boolean isWide(int c) {
        for (int i = 0; i < WIDE.length && c >= WIDE[i]; i += 2) {
            if (c <= WIDE[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
