package dev.residua.io.cells;

import dev.residua.core.ResiduaException;
import java.util.Locale;

/** Sizes beyond which input is refused at once, instead of exhausting memory or time. */
public final class Limits {
    public static final int OBSERVATIONS = 10_000_000;
    public static final int LINE_CHARACTERS = 4_000_000;
    public static final int COLUMNS = 200_000;
    public static final int NUMBER_CHARACTERS = 400;
    public static final int CATEGORIES = 60;
    public static final int JSON_VALUES = 1_500_000;
    /** For text that has to be in memory all at once: a workbook's shared strings, or a JSON document. */
    public static final long HELD_TEXT_BYTES = 48L << 20;

    public static final long UNPACKED_BYTES = 512L << 20;
    public static final long PIPED_BYTES = 4L << 30;

    private Limits() {}

    public static ResiduaException exceeded(String what, long limit, String unit) {
        return new ResiduaException(String.format(Locale.ROOT, "%s is over the limit of %,d %s", what, limit, unit));
    }
}
