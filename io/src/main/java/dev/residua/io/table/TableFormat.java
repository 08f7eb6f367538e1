package dev.residua.io.table;

import dev.residua.core.ResiduaException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A format of files that hold tables, found by {@link java.util.ServiceLoader}. It supplies only the cells: the header,
 * the time and the values are then found as in any other file.
 *
 * <p>An implementation is stateless and thread-safe. It is asked about every file that is read, so it should load its
 * libraries only in {@link #read} and {@link #write}.
 *
 * @since 1.2.0
 */
public interface TableFormat {
    /** Returns the usual extension of the format's files, in lower case and without the dot, such as {@code parquet}. */
    String name();

    /**
     * Returns whether a file is in this format. Residua's own formats are tried only if no service says so.
     *
     * @param start the file's first 4,096 bytes, or all of a shorter one
     */
    boolean recognises(byte[] start);

    /**
     * Returns the tables of a file that was recognised, at least one. They are never closed, so they must not keep the
     * file open between scans. It stays in place for as long as they are used.
     *
     * @throws ResiduaException if the content is damaged, is too large or is of a kind that cannot be read
     * @throws IOException if the file cannot be read
     */
    List<Sheet> read(Path file) throws IOException;

    /**
     * Writes a table whose first row names its columns. The stream is not closed.
     *
     * @throws ResiduaException if the format can only be read, as it can by default
     * @throws IOException if the table cannot be scanned or the stream cannot be written
     */
    default void write(Sheet table, OutputStream out) throws IOException {
        throw new ResiduaException("the format " + name() + " can be read, but not written");
    }
}
