package dev.residua.io.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/** What a single cell holds, judged without its column. */
public final class Cells {
    private static final int LONGEST_QUOTE = 40;
    private static final Set<String> MISSING =
            Set.of("", ".", "..", "...", ":", "na", "n/a", "n.a.", "<na>", "nan", "#n/a", "#na", "null", "none");

    public enum Kind {
        MISSING,
        NUMBER,
        DATE,
        TEXT;

        public boolean isData() {
            return this == NUMBER || this == DATE;
        }
    }

    private Cells() {}

    public static Kind kind(String cell) {
        if (isMissing(cell)) {
            return Kind.MISSING;
        }
        if (NumberText.isNumber(Marks.bare(cell))) {
            return Kind.NUMBER;
        }
        return DateText.isDate(Marks.withoutFootnote(cell)) ? Kind.DATE : Kind.TEXT;
    }

    public static boolean isMissing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 4 && !isDigit(cell.charAt(0)) && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
    }

    public static boolean isInfinity(String cell) {
        return cell.toLowerCase(Locale.ROOT).matches("[+-]?(inf|infinity|\u221e)");
    }

    /** What a calculation leaves when it fails: an infinity, or a spreadsheet's #DIV/0! and its kin. */
    public static boolean isFailedNumber(String cell) {
        return isInfinity(cell) || cell.matches("#{3,}|#[A-Z/0]+[!?]");
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Cells::isDigit);
    }

    /** Drops padding, and writes no-break spaces and accents in one way so that equal names compare equal. */
    public static String clean(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                String spaced =
                        cell.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2009', ' ');
                return Normalizer.normalize(spaced.replace("\ufeff", "").replace("\u200b", ""), Normalizer.Form.NFC)
                        .trim();
            }
        }
        return cell.trim();
    }

    public static String quote(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return "'" + (isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text) + "'";
    }
}
