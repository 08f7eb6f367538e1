package dev.residua.formats.parquet;

import dev.residua.core.ResiduaException;

/** What one scan may unpack. A few bytes of Parquet can stand for billions of values. */
final class Allowance {
    /** What a value counts for, besides the characters of a text. */
    static final int VALUE_BYTES = 8;

    static final long UNPACKED_BYTES = 2L << 30;

    private static final int SHARE_OF_HEAP = 4;

    private final long mostHeld = Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;
    private long held;
    private long values;
    private long pages;

    static ResiduaException tooLargeUnpacked() {
        return new ResiduaException("the Parquet file, unpacked, is over the limit of " + (UNPACKED_BYTES >> 30)
                + " GB; split it, or keep only the columns that are needed");
    }

    /** Counts values, which a dictionary or a run can make far larger than their pages. */
    void unpackValues(long bytes) {
        values += bytes;
        if (values > UNPACKED_BYTES) {
            throw tooLargeUnpacked();
        }
    }

    /** Counts pages, which can be far larger than the values that are taken from them. */
    void unpackPage(long bytes) {
        pages += bytes;
        if (pages > UNPACKED_BYTES) {
            throw tooLargeUnpacked();
        }
    }

    /** Counts bytes that are about to be in memory, or with a minus sign those that no longer are. */
    void hold(long bytes) {
        held += bytes;
        if (held > mostHeld) {
            throw new ResiduaException(
                    "the parts of the Parquet file that must be unpacked at once are over the limit of "
                            + (mostHeld >> 20)
                            + " MB, a quarter of the heap; raise that, as in JAVA_OPTS=-Xmx8g, or write the"
                            + " file with fewer columns or smaller row groups");
        }
    }

    /** Says that a row group is done with. */
    void releaseAll() {
        held = 0;
    }
}
