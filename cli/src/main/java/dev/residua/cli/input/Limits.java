package dev.residua.cli.input;

import dev.residua.core.ResiduaException;
import java.util.Locale;

/** Sizes beyond which input is refused at once, instead of exhausting memory or time. */
final class Limits {
    static final int OBSERVATIONS = 10_000_000;
    static final int LINE_CHARACTERS = 4_000_000;
    static final int COLUMNS = 200_000;
    static final long WORKBOOK_BYTES = 512L << 20;
    static final long PIPED_BYTES = 4L << 30;

    private Limits() {}

    static ResiduaException exceeded(String what, long limit, String unit) {
        return new ResiduaException(String.format(Locale.ROOT, "%s is over the limit of %,d %s", what, limit, unit));
    }
}
