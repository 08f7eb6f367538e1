package dev.residua.io.cells;

import java.math.BigDecimal;
import java.util.Locale;

/** Wording that many notes share. */
public final class Words {
    private Words() {}

    /** A count and its noun: "1 row", "1,200 rows". */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A number without trailing zeros. */
    public static String number(double value) {
        BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e16 ? exact.toPlainString() : exact.toString();
    }

    /** The text as an option's value that a shell passes on unchanged. */
    public static String argument(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}
