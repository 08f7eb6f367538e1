package dev.residua.io;

import static java.util.Objects.requireNonNull;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Backtest;
import dev.residua.io.backtest.ForecastOptions;
import dev.residua.io.formats.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a table of past forecasts, in any format that a {@link SeriesReader} reads. Immutable.
 *
 * <p>It needs no settings for the layouts of statsforecast ({@code unique_id, ds, cutoff, y, NAME, NAME-lo-95,
 * NAME-hi-95}) and of Prophet ({@code ds, yhat, yhat_lower, yhat_upper, y, cutoff}), or for {@code date, actual, forecast}.
 * A row whose origin is not before its time, whose bounds cross, or that repeats another gets a {@link ResiduaException}
 * that names its line.
 *
 * @since 1.2.0
 */
public final class BacktestReader {
    private final SeriesReader series;
    private final ForecastOptions options;

    private BacktestReader(SeriesReader series, ForecastOptions options) {
        this.series = series;
        this.options = options;
    }

    /**
     * Returns a reader that infers the columns.
     *
     * @param reader gives the dialect, the columns of the time and of the key, the period, and the receiver of notes
     */
    public static BacktestReader of(SeriesReader reader) {
        return new BacktestReader(reader, new ForecastOptions());
    }

    /** Returns this reader with this column of actual values ({@code --actual}). */
    public BacktestReader withActual(String column) {
        return with(copy -> copy.actual = requireNonNull(column));
    }

    /** Returns this reader with this column for the last time that each forecast could use ({@code --origin}). */
    public BacktestReader withOrigin(String column) {
        return with(copy -> copy.origin = requireNonNull(column));
    }

    /** Returns this reader with these columns of forecasts, one for each model ({@code --forecast}). An item may be a comma list. */
    public BacktestReader withForecasts(String... columns) {
        return with(copy -> copy.forecasts = List.of(columns));
    }

    /** Returns this reader with these columns as the bounds of the one model's interval ({@code --lower}, {@code --upper}). */
    public BacktestReader withBounds(String lower, String upper) {
        return with(copy -> copy.bounds = List.of(lower, upper));
    }

    /**
     * Returns this reader with the coverage of intervals whose titles do not state it ({@code --level}); by default 0.8.
     *
     * @throws ResiduaException unless it is between 0 and 1
     */
    public BacktestReader withCoverage(double coverage) {
        if (!(coverage > 0 && coverage < 1)) {
            throw new ResiduaException("a coverage must be between 0 and 1, not " + coverage);
        }
        return with(copy -> copy.coverage = coverage);
    }

    /**
     * Returns this reader with the number of steps that every forecast looks ahead, for a table without origins ({@code
     * --horizon}); by default 1.
     *
     * @throws ResiduaException unless it is from 1 to 10,000
     */
    public BacktestReader withHorizon(int horizon) {
        if (horizon < 1 || horizon > 10_000) {
            throw new ResiduaException("the horizon must be from 1 to 10000, not " + horizon);
        }
        return with(copy -> copy.horizon = horizon);
    }

    /**
     * Returns a backtest for each series and model in a file, series by series.
     *
     * @throws ResiduaException if the file is no table of forecasts, or any series in it cannot be read
     * @throws IOException if the file cannot be read
     */
    public List<Backtest> readAll(Path file) throws IOException {
        List<Backtest> all = new ArrayList<>();
        try (BacktestFile source = open(file)) {
            if (source.series().isPresent()) {
                throw new ResiduaException(file + " has no columns of actual values and forecasts; name them");
            }
            source.forEach(entry -> all.addAll(
                    entry.read(note -> series.notes().accept(source.isBatch() ? entry.name() + ": " + note : note))));
        }
        return List.copyOf(all);
    }

    /**
     * Opens a file to read its series one at a time; the caller closes it.
     *
     * @throws ResiduaException if the kind of file, its layout or its columns cannot be settled
     * @throws IOException if the file cannot be read
     */
    public BacktestFile open(Path file) throws IOException {
        return new BacktestFile(InputFile.open(file), series, options);
    }

    /**
     * Opens the rest of a stream as {@link #open(Path)} does a file. The stream is copied, and is not closed.
     *
     * @param name what messages call the stream
     * @throws IOException if the stream cannot be read or copied
     */
    public BacktestFile open(InputStream in, String name) throws IOException {
        return new BacktestFile(InputFile.copyOf(in, name), series, options);
    }

    private BacktestReader with(Consumer<ForecastOptions> change) {
        ForecastOptions copy = options.copy();
        change.accept(copy);
        return new BacktestReader(series, copy);
    }
}
