package dev.residua.formats.parquet;

import com.google.common.base.Throwables;
import dev.residua.core.ResiduaException;
import java.io.IOException;

/** Turns whatever the library throws at a bad file into one refusal. */
final class Damage {
    private static final String REFUSAL = "the file is not readable Parquet: ";

    interface Decoding<T> {
        T run() throws IOException;
    }

    private Damage() {}

    static ResiduaException of(String cause) {
        return new ResiduaException(REFUSAL + cause);
    }

    /** The library sizes some arrays by counts in the file, so a false count shows as one allocation that fails. */
    static <T> T guard(String part, Decoding<T> decoding) {
        try {
            return decoding.run();
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            for (Throwable cause : Throwables.getCausalChain(failure)) {
                if (cause instanceof ResiduaException refusal) {
                    throw refusal;
                }
            }
            String problem =
                    failure instanceof OutOfMemoryError ? " is damaged, or too large for the memory" : " is damaged";
            throw new ResiduaException(REFUSAL + part + problem, failure);
        }
    }
}
