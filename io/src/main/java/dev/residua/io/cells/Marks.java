package dev.residua.io.cells;

import com.google.common.base.CharMatcher;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What statistical tables print in place of a number, or beside it. */
public final class Marks {
    private static final int LONGEST = 40;

    private Marks() {}

    /** Whether the cell is a sign for no value: stars, dashes, a colon with flags, or a letter in brackets. */
    public static boolean isAbsent(String cell) {
        return !cell.isEmpty()
                && cell.length() <= LONGEST
                && !Cells.isDigit(cell.charAt(cell.length() - 1))
                && "*-.:([nN\u2026".indexOf(cell.charAt(0)) >= 0
                && Patterns.ABSENT.matcher(cell).matches();
    }

    /** The cell without a closing flag, as in {@code 2620 e}, {@code 3.1 (p)} or {@code 2023*}. */
    public static String withoutFlag(String cell) {
        if (cell.length() < 2 || cell.length() > LONGEST || Cells.isDigit(cell.charAt(cell.length() - 1))) {
            return cell;
        }
        if (cell.endsWith("*") && Cells.hasDigit(cell)) {
            return CharMatcher.anyOf("* ").trimTrailingFrom(cell);
        }
        Matcher flagged = Cells.hasDigit(cell) ? Patterns.FLAGGED.matcher(cell) : null;
        return flagged != null && flagged.matches() ? flagged.group(1) : cell;
    }

    /**
     * A date without its flag or footnote, as in {@code 2019/01p/}, {@code 2019 1/} or {@code Jan (r)}. A number is not
     * given so much licence, since what follows it may be a power or an error.
     */
    public static String withoutFootnote(String cell) {
        int last = cell.length() - 1;
        boolean hasNumberedMark = cell.startsWith("/p", last - 2) || cell.startsWith("/r", last - 2);
        if (last < 1 || last >= LONGEST || (Cells.isDigit(cell.charAt(last)) && !hasNumberedMark)) {
            return cell;
        }
        if (Character.isLetter(cell.charAt(last)) && Character.isLetter(cell.charAt(last - 1))) {
            return withoutFlag(cell);
        }
        Matcher noted = Patterns.FOOTNOTED.matcher(cell);
        return withoutFlag(noted.matches() ? noted.group(1) : cell);
    }

    /** Whether the cell gives only a bound, as {@code <1} does. */
    public static boolean isBound(String cell) {
        return !cell.isEmpty() && "<>\u2264\u2265".indexOf(cell.charAt(0)) >= 0;
    }

    public static boolean isUpperBound(String cell) {
        return cell.startsWith("<") || cell.startsWith("\u2264");
    }

    /** The cell without its flag and its sign of a bound. */
    public static String bare(String cell) {
        return withoutFlag(
                isBound(cell) ? cell.substring(cell.startsWith("=", 1) ? 2 : 1).strip() : cell);
    }

    /** Compiled on first use, which a file of plain numbers never comes to. */
    private static final class Patterns {
        static final Pattern ABSENT = Pattern.compile("\\*+|-{2,}|\\.{4,}|\u2026|: ?@?[a-zA-Z]{1,3}"
                + "|\\((?:[A-Z]|NA)\\)|\\[[cuwxz]]|(?i:n\\.?[dv]\\.?|n\\.a)");

        /** The letters leave out k, m and their like, which multiply a number. */
        private static final String LETTERS =
                " (?:[bcdefprsu]{1,2}|(?=[a-z]{3})b?c?d?e?f?i?p?r?s?u?|[ADEFPR])| ?[eprAEPR]";

        static final Pattern FLAGGED = Pattern.compile(
                "(.*\\d%?)(?:" + LETTERS
                        + "| ?(?:[*#\u2020\u2021\u1d49\u1d56\u02b3]{1,3}|\\([a-jp-sA-FP-S]\\)|\\[(?:[a-jp-uA-FP-U]|note \\d+)]))");

        static final Pattern FOOTNOTED = Pattern.compile("(.+?)(?:(?:(?<=\\d)| )[a-zPR]\\d?/| \\d\\d?[/)]| ?/[pr]\\d?"
                + "| ?(?:\\((?:[a-zA-Z]|\\d\\d?)\\)|\\[(?:[a-zA-Z]|(?:note )?\\d\\d?)])"
                + "| ?[*#\u2020\u2021\u203b\u00b9\u00b2\u00b3\u2070-\u207e\u1d43-\u1d5b\u02b3]{1,3}\\)?"
                + "|(?<=[a-z.]) [pr]){1,3}");

        private Patterns() {}
    }
}
