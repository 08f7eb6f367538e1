package dev.residua.io;

import static java.util.Objects.requireNonNull;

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
         * Returns these rows as the sequel of an earlier series, whose working days, opening hours, retail periods or grid
         * of times they then keep to if they can. A few new rows do not show those by themselves.
         *
         * @param past the earlier series, such as that of a saved model
         * @since 1.2.0
         */
        public Entry following(TimeSeries past) {
            return new Entry(series.following(requireNonNull(past)));
        }

        /**
         * Returns the series.
         *
         * @param notes is told, on the calling thread, what was reordered, filled in or assumed in this series
         * @throws ResiduaException if a value or a time cannot be read, or the times are repeated or uneven
         */
        public TimeSeries read(Consumer<String> notes) {
            return series.read(null, notes);
        }

        /**
         * Returns the series, to be judged against an earlier part of it. A value such as 999 is never guessed to be a
         * code for a missing one where it comes after that part, or revises one of its values. Codes that were
         * {@linkplain SeriesReader#withMissing stated} hold everywhere.
         *
         * @param known the earlier part, such as the series of a saved model
         * @param notes as for {@link #read}; it is also told of each kept value that looks like a code
         * @throws ResiduaException as {@link #read} does
         * @since 1.2.0
         */
        public TimeSeries readAfter(TimeSeries known, Consumer<String> notes) {
            return series.read(requireNonNull(known), notes);
        }
    }
}
