package dev.residua.io.formats;

import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import com.ibm.icu.text.UnicodeSet;
import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.ULocale;
import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.stream.IntStream;

/** Judges whether text could be written in some languages, by the letters that Unicode's locale data gives each. */
final class Spelling {
    /** Spaces, dashes and apostrophes, which may stand between two letters. */
    private static final String JOINERS = "\u00a0\u00ad\u00b4\u00b7\u2013\u2014\u2019";
    /** The signs that open a Spanish sentence, and so never end a word. */
    private static final String OPENERS = "\u00a1\u00bf";
    /** The signs of East Asian text: its punctuation, ASCII in full width, and degrees Celsius. */
    private static final UnicodeSet WIDE_SIGNS =
            new UnicodeSet("[\\u3000-\\u301f\\u30fb\\u30fc\\uff01-\\uff5e\\u2103]").freeze();

    private static final double FOREIGN_WORTH = 0.7;
    private static final int LONGEST_RUN_OF_ACCENTS = 2;

    private final List<UnicodeSet> alphabets;

    /** The languages are ICU's names for them, with spaces between. */
    Spelling(String languages) {
        alphabets = Splitter.on(' ')
                .splitToStream(languages)
                .map(language ->
                        LocaleData.getExemplarSet(new ULocale(language), 0).freeze())
                .toList();
    }

    /** The share of the characters beyond ASCII that are in place. A word from another of the languages counts for less. */
    double share(String text) {
        long[] byLanguage = new long[alphabets.size()];
        long inAny = 0;
        for (String word : Splitter.on(' ').split(text)) {
            long most = 0;
            for (int language = 0; language < byLanguage.length; language++) {
                long count = fitting(" " + word + " ", alphabets.get(language));
                byLanguage[language] += count;
                most = Math.max(most, count);
            }
            inAny += most;
        }
        long inOne = Longs.max(byLanguage);
        return (inOne + FOREIGN_WORTH * (inAny - inOne))
                / Math.max(1, text.chars().filter(c -> !isAscii(c)).count());
    }

    private static long fitting(String padded, UnicodeSet alphabet) {
        return IntStream.range(1, padded.length() - 1)
                .filter(i -> !isAscii(padded.charAt(i)) && fits(padded, i, alphabet))
                .count();
    }

    private static boolean fits(String word, int at, UnicodeSet alphabet) {
        char before = word.charAt(at - 1);
        char c = word.charAt(at);
        char after = word.charAt(at + 1);
        if (WIDE_SIGNS.contains(c)) {
            return true;
        }
        if (!Character.isUpperCase(c) && !Character.isLowerCase(c) && Character.isLetter(c)) {
            return alphabet.contains(c) && !(isAsciiLetter(before) && isAsciiLetter(after));
        }
        if (!Character.isLetter(c) || "\u00aa\u00b5\u00ba".indexOf(c) >= 0) {
            return isSignInPlace(before, c, after);
        }
        boolean isKnown = alphabet.contains(c) || alphabet.contains(Character.toLowerCase(c));
        if (!isKnown || (Character.isUpperCase(c) && Character.isLowerCase(before))) {
            return false;
        }
        if (UnicodeScript.of(c) == UnicodeScript.LATIN) {
            return runBeyondAscii(word, at) <= LONGEST_RUN_OF_ACCENTS;
        }
        return !isAsciiLetter(before) && !isAsciiLetter(after);
    }

    /** A sign such as a currency's stands beside ASCII or the end of a word, and never inside one. */
    private static boolean isSignInPlace(char before, char sign, char after) {
        if (sign == '\ufffd' || Character.isISOControl(sign) || Character.getType(sign) == Character.PRIVATE_USE) {
            return false;
        }
        boolean isInside = Character.isLetter(before) && (Character.isLetter(after) || OPENERS.indexOf(sign) >= 0);
        return JOINERS.indexOf(sign) >= 0
                ? isAscii(before) || isAscii(after)
                : !isInside && (isAscii(before) || before == '\u00a0') && (isAscii(after) || after == '\u00a0');
    }

    private static int runBeyondAscii(String word, int at) {
        int start = at;
        int end = at;
        while (!isAscii(word.charAt(start - 1))) {
            start--;
        }
        while (!isAscii(word.charAt(end))) {
            end++;
        }
        return end - start;
    }

    private static boolean isAscii(int c) {
        return c < 0x80;
    }

    private static boolean isAsciiLetter(char c) {
        return isAscii(c) && Character.isLetter(c);
    }
}
