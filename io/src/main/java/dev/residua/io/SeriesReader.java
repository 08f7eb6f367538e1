package dev.residua.io;

import static java.util.Objects.requireNonNull;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.BlankLines;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.dialect.Fill;
import dev.residua.io.formats.InputFile;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.series.OpenFile;
import dev.residua.io.series.TimedRows;
import dev.residua.io.time.Step;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads series from delimited text, {@code .xlsx} workbooks and JSON, plain or compressed, as the {@code residua} command does. Immutable, and safe
 * to share between threads if its {@linkplain #withNotes receiver of notes} is.
 *
 * <pre>{@code
 * TimeSeries sales = SeriesReader.withDefaults().read(Path.of("sales.csv"));
 * List<TimeSeries> shops = SeriesReader.withDefaults().withKey("shop").readAll(Path.of("shops.csv"));
 * }</pre>
 *
 * <p>Whatever is not set is inferred from the content, never from the locale or the time zone. A file that is ambiguous,
 * malformed or too large gets a {@link ResiduaException}. Messages and notes are for people, and their wording may
 * change. They name a setting by the command's option, which each method here gives. Later releases may read files that
 * this one refuses.
 *
 * <p>A column is named by its title, in any letter case, by a beginning that no other title has, or by its number from 1.
 * A {@link dev.residua.io.table.TableFormat} adds a further format, as {@code residua-formats} does for Parquet and
 * {@code .xls}.
 *
 * @since 1.1
 */
public final class SeriesReader {
    private final ReadOptions options;
    private final Consumer<String> notes;

    private SeriesReader(ReadOptions options, Consumer<String> notes) {
        this.options = options;
        this.notes = notes;
    }

    /** Returns a reader that infers everything and discards its notes. */
    public static SeriesReader withDefaults() {
        return new SeriesReader(new ReadOptions(), note -> {});
    }

    /**
     * Returns this reader with these columns of values, each of which is a series ({@code --column}). An item may be a
     * comma list, and {@code "all"} takes every numeric column that has no other role. With none, the column is inferred.
     * Where the time runs across the columns, the names are those of rows.
     */
    public SeriesReader withColumns(String... columns) {
        return with(copy -> copy.columns = List.of(columns));
    }

    /**
     * Returns this reader with this column of times ({@code --time}). It may be a comma list such as {@code "year,month"},
     * or {@code "none"} to take the rows in the order of the file.
     */
    public SeriesReader withTime(String column) {
        return with(copy -> copy.time = requireNonNull(column));
    }

    /**
     * Returns this reader with a series for each value in this column, or comma list of columns ({@code --by}). The rows of
     * a series need not be together.
     */
    public SeriesReader withKey(String column) {
        return with(copy -> copy.by = requireNonNull(column));
    }

    /**
     * Returns this reader with these columns as covariates of each series, under the names given here
     * ({@code --regressors}). Rows after a series' last value give their future values, and rows before every covariate
     * has begun are skipped. {@code price_lag2} or {@code lag[price:2]}, unless a column has that name, is {@code price} two steps earlier. True
     * and false, or yes and no, become 1 and 0. Other words become a covariate {@code name[word]} for each but the
     * commonest, all of which {@code Regressor.column(name)} takes.
     */
    public SeriesReader withCovariates(String... columns) {
        return with(copy -> copy.covariates = List.of(columns));
    }

    /**
     * Returns this reader with every column of numbers that has no other role as a covariate too, under its title. Such a
     * column may lack values anywhere, and no row is skipped for it.
     *
     * @since 1.2.0
     */
    public SeriesReader withOtherColumns() {
        return with(copy -> copy.readsOtherColumns = true);
    }

    /**
     * Returns this reader with each lagged column as a covariate too, beside its lag, as the command reads. The rows that
     * {@code lag[price:2]} has no value for are then kept, for a fit to leave out.
     *
     * @since 1.2.0
     */
    public SeriesReader withLagSources() {
        return with(copy -> copy.readsLagSources = true);
    }

    /**
     * As {@link #withLagSources()}, but keeps the rows that {@code price_lag2} has no value for too. This suits new rows
     * for a saved model, which supplies their lagged values.
     *
     * @since 1.2.0
     */
    public SeriesReader withRowsBeforeLags() {
        return withLagSources().with(copy -> copy.keepsRowsBeforeLags = true);
    }

    /**
     * Returns this reader with this seasonal period in place of the one that the times imply ({@code --period}).
     *
     * @throws ResiduaException if {@link TimeSeries#withPeriod} refuses it
     */
    public SeriesReader withPeriod(int period) {
        // Checked here, so that a bad period is refused once and not for each series.
        int checked = TimeSeries.of().withPeriod(period).period();
        return with(copy -> copy.period = checked);
    }

    /**
     * Returns this reader with these cells taken for missing values ({@code --missing}). A number matches however it is
     * written. Codes such as -999 that lie far from the data are found anyway, unless {@code "none"} is among these.
     * One that occurs only as the newest value is kept, with a note.
     */
    public SeriesReader withMissing(String... codes) {
        return with(copy -> copy.missing = List.of(codes));
    }

    /**
     * Returns this reader with the rows of one time combined in this way ({@code --aggregate}). Covariates are averaged,
     * except with {@link Aggregation#LAST}.
     */
    public SeriesReader withAggregation(Aggregation aggregation) {
        return with(copy -> copy.aggregation = requireNonNull(aggregation));
    }

    /**
     * Returns this reader with each row put in its period of this frequency ({@code --frequency}). Rows that share one are
     * combined in the way that {@link #withAggregation} must then give. Weeks begin on Monday. A sum is left out at either
     * end if the rows cover only a part of its period.
     *
     * @throws ResiduaException for business days, which daily rows become by themselves where weekends have no values
     */
    public SeriesReader withFrequency(Frequency frequency) {
        return withFrequency(frequency.name());
    }

    /**
     * As {@link #withFrequency(Frequency)}, for any step.
     *
     * @param step a name such as {@code daily}; {@code epiweekly}, for weeks that begin on Sunday; or a count and a unit,
     *     such as {@code 30s}, {@code 5min}, {@code 2h}, {@code 10d}, {@code 2w}, {@code 6mo} or {@code 2y}
     * @throws ResiduaException if it is none of those
     * @since 1.2.0
     */
    public SeriesReader withFrequency(String step) {
        Step parsed = Step.parse(step);
        return with(copy -> copy.frequency = parsed);
    }

    /**
     * Returns this reader with a value for each time that has none ({@code --fill}), from a series' first value to its
     * last or, in a batch, to the newest of the file. A covariate that has no value there keeps its previous one.
     *
     * @since 1.2.0
     */
    public SeriesReader withFill(Fill fill) {
        return with(copy -> copy.fill = requireNonNull(fill));
    }

    /**
     * Returns this reader with a series of one row keeping its date, as a day. Otherwise it is undated, since one date
     * shows no frequency. A saved model takes such a day as the month, quarter or year that holds it.
     */
    public SeriesReader withDatedSingleRows() {
        return with(copy -> copy.datesSingleRows = true);
    }

    /** Returns this reader with this one of several tables in a file or a sheet, by title or number from 1 ({@code --table}). */
    public SeriesReader withTable(String table) {
        return with(copy -> copy.table = requireNonNull(table));
    }

    /**
     * Returns this reader with this sheet of a workbook, file of a zip archive or list of a JSON document, by name or
     * number from 1 ({@code --sheet}). It then refuses other text files.
     */
    public SeriesReader withSheet(String sheet) {
        return with(copy -> copy.sheet = requireNonNull(sheet));
    }

    /** Returns this reader with this delimiter for text files ({@code --delimiter}). */
    public SeriesReader withDelimiter(Delimiter delimiter) {
        return with(copy -> copy.delimiter = requireNonNull(delimiter));
    }

    /**
     * Returns this reader with this encoding for text files ({@code --encoding}).
     *
     * @since 1.2.0
     */
    public SeriesReader withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = requireNonNull(encoding));
    }

    /** Returns this reader with this decimal mark ({@code --decimal}). */
    public SeriesReader withDecimalMark(DecimalMark mark) {
        return with(copy -> copy.decimal = requireNonNull(mark));
    }

    /** Returns this reader with this order of day and month ({@code --date-order}). */
    public SeriesReader withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = requireNonNull(order));
    }

    /** Returns this reader with this meaning for blank lines in a file of one column ({@code --blank-lines}). */
    public SeriesReader withBlankLines(BlankLines meaning) {
        return with(copy -> copy.blankLines = requireNonNull(meaning));
    }

    /**
     * Returns this reader with a receiver of notes: one sentence for each thing that was skipped, reordered or assumed. It
     * is called on the thread that reads.
     */
    public SeriesReader withNotes(Consumer<String> notes) {
        return new SeriesReader(options, requireNonNull(notes));
    }

    /**
     * Returns the one series in a file, with its name, dates and period. A missing value is NaN.
     *
     * @throws ResiduaException if the content cannot be read as exactly one series
     * @throws IOException if the file cannot be read
     */
    public TimeSeries read(Path file) throws IOException {
        try (SeriesFile source = open(file)) {
            if (source.count() > 1) {
                throw new ResiduaException(file + " holds " + source.count() + " series, not one; use readAll");
            }
            return readAll(source).get(0);
        }
    }

    /**
     * Returns every series in a file, in the order of {@link SeriesFile#forEach}, as an unmodifiable list. In a
     * {@linkplain SeriesFile#isBatch batch}, a note or an error about one series starts with its name. To go on after a bad
     * series, or to hold only one in memory, {@linkplain #open(Path) open} the file instead.
     *
     * @throws ResiduaException if the content, or any one series, cannot be read
     * @throws IOException if the file cannot be read
     */
    public List<TimeSeries> readAll(Path file) throws IOException {
        try (SeriesFile source = open(file)) {
            return readAll(source);
        }
    }

    private List<TimeSeries> readAll(SeriesFile source) throws IOException {
        List<TimeSeries> series = new ArrayList<>();
        source.forEach(entry -> series.add(source.isBatch() ? readNamed(entry) : entry.read(notes)));
        return List.copyOf(series);
    }

    private TimeSeries readNamed(SeriesFile.Entry entry) {
        try {
            return entry.read(note -> notes.accept(entry.name() + ": " + note));
        } catch (ResiduaException e) {
            throw new ResiduaException(entry.name() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Opens a file to read its series one at a time; the caller closes it. This scans the whole file once, and gives the
     * notes that concern all of it.
     *
     * @throws ResiduaException if the kind of file, its layout or its columns cannot be settled
     * @throws IOException if the file cannot be read
     */
    public SeriesFile open(Path file) throws IOException {
        return new SeriesFile(new OpenFile(InputFile.open(file), options, notes));
    }

    /**
     * Opens the rest of a stream as {@link #open(Path)} does a file. The stream is copied to a temporary file, and is not
     * closed.
     *
     * @param name what messages call the stream
     * @throws ResiduaException if the kind of file, its layout or its columns cannot be settled
     * @throws IOException if the stream cannot be read or copied
     */
    public SeriesFile open(InputStream in, String name) throws IOException {
        return new SeriesFile(new OpenFile(InputFile.copyOf(in, name), options, notes));
    }

    /**
     * Lays rows that are in memory along their times, just as those of a file. Only this reader's aggregation, frequency,
     * fill, period and notes apply.
     *
     * @param times the time of each row on the local clock, in any order; fractions of a second are ignored
     * @param rows an undated series with the value and the covariates of each row
     * @throws ResiduaException if the counts differ, no row has a value, or the times are repeated or uneven
     * @since 1.2.0
     */
    public TimeSeries place(List<LocalDateTime> times, TimeSeries rows) {
        return TimedRows.place(times, rows, null, options, notes);
    }

    /**
     * As {@link #place(List, TimeSeries)}, for rows that {@linkplain SeriesFile.Entry#following follow} an earlier series.
     *
     * @since 1.2.0
     */
    public TimeSeries place(List<LocalDateTime> times, TimeSeries rows, TimeSeries past) {
        return TimedRows.place(times, rows, requireNonNull(past), options, notes);
    }

    ReadOptions options() {
        return options;
    }

    Consumer<String> notes() {
        return notes;
    }

    private SeriesReader with(Consumer<ReadOptions> change) {
        ReadOptions copy = options.copy();
        change.accept(copy);
        return new SeriesReader(copy, notes);
    }
}
