package dev.residua.io;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.series.OpenFile;
import dev.residua.io.series.PendingSeries;
import java.io.Closeable;
import java.io.IOException;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * An open file, from {@link SeriesReader#open(java.nio.file.Path)}, that hands over its series one at a time. If the rows
 * of each series are together, it holds one series in memory. The file must not change while it is open. Not
 * thread-safe.
 *
 * @since 1.1
 */
public final class SeriesFile implements Closeable {
    private final OpenFile file;
    private boolean closed;

    SeriesFile(OpenFile file) {
        this.file = file;
    }

    /** Returns whether the file is read as many series, by a key, by columns or by rows, even if it turns out to hold one. */
    public boolean isBatch() {
        return file.table().isBatch();
    }

    /** Returns the number of series, those that cannot be read included. It is at least 1. */
    public long count() {
        return file.table().count();
    }

    /** Returns the number, from 1, of the first column with exactly this title, if there is one. */
    public OptionalInt columnNumber(String title) {
        return file.table().columnNumber(title);
    }

    /**
     * Gives each series to the action, on the calling thread, in the order of their first rows and then of the columns.
     * Each call reads the file again.
     *
     * @throws IOException if the file cannot be read
     * @throws IllegalStateException if the file is closed
     */
    public void forEach(Consumer<? super Entry> action) throws IOException {
        if (closed) {
            throw new IllegalStateException("the file is closed");
        }
        file.table().forEach(series -> action.accept(new Entry(series)));
    }

    /** Releases the file, and deletes the temporary copy of a stream. Closing again has no effect. */
    @Override
    public void close() throws IOException {
        if (!closed) {
            closed = true;
            file.close();
        }
    }

    /**
     * The rows of one series. A fault in them shows only in {@link #read}, so it does not stop the other series. An entry
     * is immutable, may be read on any thread, and stays usable after its file is closed.
     *
     * @since 1.1
     */
    public static final class Entry {
        private final PendingSeries series;

        private Entry(PendingSeries series) {
            this.series = series;
        }

        /** Returns the series' name: its key, its column's title, or both with a slash between them. */
        public String name() {
            return series.name();
        }

        /** Returns the number of rows held, a measure of memory. Gaps make it differ from the series' length. */
        public int rowCount() {
            return series.size();
        }

        /**
         * Returns the series.
         *
         * @param notes is told, on the calling thread, what was reordered, filled in or assumed in this series
         * @throws ResiduaException if a value or a time cannot be read, or the times are repeated or uneven
         */
        public TimeSeries read(Consumer<String> notes) {
            return series.read(notes);
        }
    }
}
