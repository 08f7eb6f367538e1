package dev.residua.formats;

import dev.residua.core.ResiduaException;
import dev.residua.io.SeriesFile;
import dev.residua.io.SeriesReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** A Jazzer target: whatever the bytes of a Parquet file or a workbook, they give series or a {@link ResiduaException}. */
public final class FormatFuzzer {
    private FormatFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        try {
            read(input);
        } catch (ResiduaException refusal) {
            if (refusal.getMessage().isBlank()) {
                throw new AssertionError("a refusal gives no cause", refusal);
            }
        }
    }

    static void read(byte[] input) throws IOException {
        try (SeriesFile file =
                SeriesReader.withDefaults().withColumns("all").open(new ByteArrayInputStream(input), "the input")) {
            file.forEach(entry -> entry.read(note -> {}));
        }
    }
}
