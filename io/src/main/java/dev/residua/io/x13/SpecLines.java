package dev.residua.io.x13;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lays out the arguments of a spec in lines that X-13 can read. */
final class SpecLines {
    /** X-13 refuses a longer line. It counts bytes. */
    private static final int LONGEST = 132;

    private static final int PREFERRED = 100;
    private static final String INDENT = "    ";
    /** What may not be broken: a quoted text, a list in brackets, or a word with the comma after it. */
    private static final Pattern PIECE = Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|\\[[^]]*+]|[^\\s,])++,*+|,++");

    private SpecLines() {}

    static String list(String argument, Stream<String> items, String separator) {
        return argument(argument, "(" + String.join(separator, items.toList()) + ")");
    }

    static String argument(String name, String value) {
        StringBuilder text = new StringBuilder("  " + name + " =");
        int lineStart = 0;
        for (String piece : pieces(value)) {
            if (text.length() - lineStart + bytes(piece) >= PREFERRED) {
                lineStart = text.length();
                text.append('\n').append(INDENT);
            } else {
                text.append(' ');
            }
            text.append(piece);
        }
        return text + "\n";
    }

    /** Returns whether every piece of a value has room on a line. */
    static boolean fits(String value) {
        return pieces(value).stream().allMatch(piece -> INDENT.length() + bytes(piece) <= LONGEST);
    }

    private static List<String> pieces(String value) {
        return PIECE.matcher(value).results().map(MatchResult::group).toList();
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }

    /** Returns a quoted title of at most 79 bytes. */
    static String title(String name) {
        String title = name.replaceAll("[\"\\p{C}]", " ");
        while (bytes(title) > 79) {
            title = title.substring(0, title.offsetByCodePoints(title.length(), -1));
        }
        return '"' + title + '"';
    }

    static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(exact.scale()) > 25 ? exact.toString() : exact.toPlainString();
    }
}
