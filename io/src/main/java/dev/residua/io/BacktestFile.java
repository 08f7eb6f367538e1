package dev.residua.io;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.io.Closer;
import dev.residua.core.ResiduaException;
import dev.residua.core.series.Backtest;
import dev.residua.io.backtest.ForecastOptions;
import dev.residua.io.backtest.ForecastRows;
import dev.residua.io.backtest.ForecastSource;
import dev.residua.io.formats.InputFile;
import dev.residua.io.formats.Tables;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.series.OpenFile;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An open file, from {@link BacktestReader#open(java.nio.file.Path)}, that hands over the forecasts of one series at a
 * time. If the rows of each series are together, it holds one series in memory. Not thread-safe.
 *
 * @since 1.2.0
 */
public final class BacktestFile implements Closeable {
    private final Closer resources = Closer.create();
    private final @Nullable ForecastSource forecasts;
    private final @Nullable SeriesFile series;
    private boolean closed;

    BacktestFile(InputFile file, SeriesReader reader, ForecastOptions options) throws IOException {
        resources.register(file);
        try {
            // The reader of series gives its own notes, so these wait until it is known which reader it takes.
            List<String> notes = new ArrayList<>();
            forecasts = ForecastSource.of(
                            Tables.open(file, reader.options(), resources, notes::add),
                            reader.options(),
                            options,
                            notes::add)
                    .orElse(null);
            if (forecasts == null) {
                ReadOptions asSeries = reader.options().copy();
                asSeries.mayHoldForecasts = true;
                series = resources.register(new SeriesFile(new OpenFile(file, asSeries, reader.notes())));
            } else {
                series = null;
                notes.forEach(reader.notes());
            }
        } catch (IOException | RuntimeException | Error e) {
            resources.close();
            throw e;
        }
    }

    /** Returns the file as series, if it holds those and no forecasts. It is closed along with this one. */
    public Optional<SeriesFile> series() {
        return Optional.ofNullable(series);
    }

    /** Returns whether the file holds several series, or a key was named. */
    public boolean isBatch() {
        return forecasts != null
                ? forecasts.isBatch()
                : Objects.requireNonNull(series).isBatch();
    }

    /** Returns the number of series, those that cannot be read included. */
    public long count() {
        return forecasts != null
                ? forecasts.count()
                : Objects.requireNonNull(series).count();
    }

    /**
     * Gives the forecasts of each series to the action, on the calling thread, in the order of their last rows. A file of
     * {@link #series()} has none.
     *
     * @throws IOException if the file cannot be read
     * @throws IllegalStateException if it is closed
     */
    public void forEach(Consumer<Entry> action) throws IOException {
        checkState(!closed, "the file is closed");
        if (forecasts != null) {
            forecasts.forEach(rows -> action.accept(new Entry(rows)));
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
        resources.close();
    }

    /** The rows of one series, which may be read on any thread, and after the file is closed. */
    public static final class Entry {
        private final ForecastRows rows;

        private Entry(ForecastRows rows) {
            this.rows = rows;
        }

        /** Returns the name of the series. */
        public String name() {
            return rows.name();
        }

        /** Returns the number of its rows, which is a measure of its memory. */
        public int rowCount() {
            return rows.size();
        }

        /**
         * Returns a backtest for each model.
         *
         * @param notes is told what was left out
         * @throws ResiduaException if the rows of this series are faulty
         */
        public List<Backtest> read(Consumer<String> notes) {
            return rows.toBacktests(notes);
        }
    }
}
