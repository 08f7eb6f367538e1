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
 * Reads series from files, by the rules of the {@code residua} command. It reads delimited text, {@code .xlsx}
 * workbooks and JSON, which may be compressed. A {@link dev.residua.io.table.TableFormat} can add a further format, as
 * {@code residua-formats} does for Parquet and {@code .xls}.
 *
 * <pre>{@code
 * TimeSeries passengers = SeriesReader.withDefaults()
 *         .withMissing("-1")
 *         .withNotes(System.out::println)
 *         .read(Path.of("examples/air-passengers.csv"));
 * System.out.println(passengers.length() + " values from " + passengers.label(0)); // 144 values from 1949-01
 * }</pre>
 *
 * <p>Whatever you do not set is inferred from the content, and never from the locale or the time zone. You can name a
 * column by its title in any letter case, by a beginning that no other title has, or by its number from 1.
 *
 * <p>A file that is ambiguous, malformed or too large causes a {@link ResiduaException}, and so does a column that it
 * lacks. Later releases may read files that this one refuses. Messages and notes are meant for people, and their
 * wording may change. They refer to a setting by the command's option, which each method here names.
 *
 * <p>A reader is immutable, and each {@code with…} method returns a changed copy. It is safe to share between threads
 * if its {@linkplain #withNotes receiver of notes} is.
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

    /**
     * Creates a reader with nothing set.
     *
     * @return a reader that infers everything, and discards its notes
     */
    public static SeriesReader withDefaults() {
        return new SeriesReader(new ReadOptions(), note -> {});
    }

    /**
     * Names the columns of values, each of which becomes a series ({@code --column}). If the time runs across the
     * columns, the names are those of rows.
     *
     * @param columns names or comma lists of names; {@code "all"} takes every numeric column that has no other role,
     *     and with no names the column is inferred
     * @return a copy that reads those columns
     */
    public SeriesReader withColumns(String... columns) {
        return with(copy -> copy.columns = List.of(columns));
    }

    /**
     * Names the column of times ({@code --time}).
     *
     * @param column its name; a comma list such as {@code "year,month"}; or {@code "none"}, to take the rows in the
     *     order of the file
     * @return a copy that reads the times from there
     */
    public SeriesReader withTime(String column) {
        return with(copy -> copy.time = requireNonNull(column));
    }

    /**
     * Splits the rows into one series for each value of a key ({@code --by}). The rows of a series need not be
     * together.
     *
     * @param column the name of the key's column, or a comma list of names
     * @return a copy that splits by that key
     */
    public SeriesReader withKey(String column) {
        return with(copy -> copy.by = requireNonNull(column));
    }

    /**
     * Names the columns that each series gets as covariates ({@code --regressors}). Rows after the last value of a
     * series give their future values. The series begins at the first row where all of them have a value.
     *
     * <p>True and false, or yes and no, become 1 and 0. A column of other words becomes one covariate
     * {@code name[word]} for each word but the commonest, and {@code Regressor.column(name)} uses all of those.
     *
     * @param columns their names, which the covariates keep. Both {@code price_lag2} and {@code lag[price:2]} mean
     *     {@code price} two steps earlier, unless a column has that very name.
     * @return a copy that reads those covariates
     */
    public SeriesReader withCovariates(String... columns) {
        return with(copy -> copy.covariates = List.of(columns));
    }

    /**
     * Also reads every column of numbers that has no other role as a covariate, under its title. Such a column may lack
     * values anywhere, and no row is skipped for it.
     *
     * @return a copy that reads those columns
     * @since 1.2.0
     */
    public SeriesReader withOtherColumns() {
        return with(copy -> copy.readsOtherColumns = true);
    }

    /**
     * Also reads the column behind each lag as a covariate, as the command does. The first rows, for which
     * {@code lag[price:2]} has no value, are then kept, and a fit leaves them out.
     *
     * @return a copy that reads those columns
     * @since 1.2.0
     */
    public SeriesReader withLagSources() {
        return with(copy -> copy.readsLagSources = true);
    }

    /**
     * Does what {@link #withLagSources()} does, and also keeps the first rows when the lag is written
     * {@code price_lag2}. Use it to read new rows for a saved model, which supplies their lagged values.
     *
     * @return a copy that keeps those rows
     * @since 1.2.0
     */
    public SeriesReader withRowsBeforeLags() {
        return withLagSources().with(copy -> copy.keepsRowsBeforeLags = true);
    }

    /**
     * Sets the seasonal period, in place of the one that the times imply ({@code --period}).
     *
     * @param period the number of observations in a cycle, or 1 for no seasons
     * @return a copy that gives each series that period
     * @throws ResiduaException unless the period is from 1 to 10,000
     */
    public SeriesReader withPeriod(int period) {
        // Checked here, so that a bad period is refused once and not for each series.
        int checked = TimeSeries.of().withPeriod(period).period();
        return with(copy -> copy.period = checked);
    }

    /**
     * Names the cells that mean a missing value ({@code --missing}). Codes such as -999 that lie far from the data are
     * recognised anyway. If such a code occurs only as the newest value, it is kept as a value, with a note.
     *
     * @param codes words or numbers; a number matches however it is written, and {@code "none"} turns off the
     *     recognition of other codes
     * @return a copy that reads those cells as gaps
     */
    public SeriesReader withMissing(String... codes) {
        return with(copy -> copy.missing = List.of(codes));
    }

    /**
     * Combines rows that have the same time ({@code --aggregate}). Covariates are averaged, except with
     * {@link Aggregation#LAST}.
     *
     * @param aggregation how the values of those rows become one
     * @return a copy that combines rows in that way
     */
    public SeriesReader withAggregation(Aggregation aggregation) {
        return with(copy -> copy.aggregation = requireNonNull(aggregation));
    }

    /**
     * Puts each row in the day, week or other period that holds it ({@code --frequency}). If rows share a period,
     * {@link #withAggregation} must say how to combine them. Weeks begin on Monday. A sum at either end of the series
     * is left out if the rows cover only a part of its period.
     *
     * @param frequency the length of the periods
     * @return a copy that reads series of that frequency
     * @throws ResiduaException for business days; daily rows become those by themselves if weekends have no values
     */
    public SeriesReader withFrequency(Frequency frequency) {
        return withFrequency(frequency.name());
    }

    /**
     * Does what {@link #withFrequency(Frequency)} does, for a step of any length.
     *
     * @param step a name such as {@code daily}; {@code epiweekly}, for weeks that begin on Sunday; or a count and a
     *     unit, such as {@code 30s}, {@code 5min}, {@code 2h}, {@code 10d}, {@code 2w}, {@code 6mo} or {@code 2y}
     * @return a copy that reads series with that step
     * @throws ResiduaException if it is none of those
     * @since 1.2.0
     */
    public SeriesReader withFrequency(String step) {
        Step parsed = Step.parse(step);
        return with(copy -> copy.frequency = parsed);
    }

    /**
     * Gives a value to each time that has none ({@code --fill}). Filling runs from the first value of a series to its
     * last or, in a file of many series, to the newest time of the file. A covariate that has no value at such a time
     * keeps its previous one.
     *
     * @param fill the value to give
     * @return a copy that fills in that way
     * @since 1.2.0
     */
    public SeriesReader withFill(Fill fill) {
        return with(copy -> copy.fill = requireNonNull(fill));
    }

    /**
     * Lets a series of one row keep its date, as a day. Such a series is otherwise undated, because one date shows no
     * frequency. A saved model takes that day to mean the month, quarter or year that holds it.
     *
     * @return a copy that keeps those dates
     */
    public SeriesReader withDatedSingleRows() {
        return with(copy -> copy.datesSingleRows = true);
    }

    /**
     * Picks one of several tables in a file or a sheet ({@code --table}).
     *
     * @param table its title, or its number from 1
     * @return a copy that reads that table
     */
    public SeriesReader withTable(String table) {
        return with(copy -> copy.table = requireNonNull(table));
    }

    /**
     * Picks a sheet of a workbook, a file in a zip archive or a list in a JSON document ({@code --sheet}). The reader
     * then refuses a plain delimited file, which has none of those.
     *
     * @param sheet its name, or its number from 1
     * @return a copy that reads that sheet
     */
    public SeriesReader withSheet(String sheet) {
        return with(copy -> copy.sheet = requireNonNull(sheet));
    }

    /**
     * Sets what separates the cells of a text file ({@code --delimiter}).
     *
     * @param delimiter the separator
     * @return a copy that does not infer it
     */
    public SeriesReader withDelimiter(Delimiter delimiter) {
        return with(copy -> copy.delimiter = requireNonNull(delimiter));
    }

    /**
     * Sets the encoding of a text file ({@code --encoding}).
     *
     * @param encoding the character set
     * @return a copy that does not infer it
     * @since 1.2.0
     */
    public SeriesReader withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = requireNonNull(encoding));
    }

    /**
     * Sets whether numbers have a decimal point or a decimal comma ({@code --decimal}).
     *
     * @param mark the decimal mark
     * @return a copy that does not infer it
     */
    public SeriesReader withDecimalMark(DecimalMark mark) {
        return with(copy -> copy.decimal = requireNonNull(mark));
    }

    /**
     * Sets whether the day or the month comes first in a date such as 03/04/2024 ({@code --date-order}).
     *
     * @param order the order of day and month
     * @return a copy that does not infer it
     */
    public SeriesReader withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = requireNonNull(order));
    }

    /**
     * Sets what a blank line means in a file of one column ({@code --blank-lines}).
     *
     * @param meaning whether it is a missing value or is to be skipped
     * @return a copy that reads blank lines in that way
     */
    public SeriesReader withBlankLines(BlankLines meaning) {
        return with(copy -> copy.blankLines = requireNonNull(meaning));
    }

    /**
     * Sets the receiver of notes. It gets one note for each thing that was skipped, reordered or assumed.
     *
     * @param notes the receiver, which is called on the thread that reads
     * @return a copy that sends its notes there
     */
    public SeriesReader withNotes(Consumer<String> notes) {
        return new SeriesReader(options, requireNonNull(notes));
    }

    /**
     * Reads a file that holds one series.
     *
     * @param file the file, whose format is recognised from its content
     * @return the series with its name, dates and period, and {@code NaN} for each missing value
     * @throws ResiduaException if the content cannot be read as exactly one series
     * @throws IOException if the file cannot be read
     */
    public TimeSeries read(Path file) throws IOException {
        try (SeriesFile source = open(file)) {
            if (source.count() > 1) {
                throw new ResiduaException(file + " holds " + source.count() + " series, not one; use readAll");
            }
            return readAll(source, file).get(0);
        }
    }

    /**
     * Reads every series in a file. In a {@linkplain SeriesFile#isBatch batch}, a note or an error about one series
     * starts with its name. To go on after a bad series, or to hold only one in memory, {@linkplain #open(Path) open}
     * the file instead.
     *
     * @param file the file, whose format is recognised from its content
     * @return an unmodifiable list, in the order of {@link SeriesFile#forEach}
     * @throws ResiduaException if the content, or any one series, cannot be read
     * @throws IOException if the file cannot be read
     */
    public List<TimeSeries> readAll(Path file) throws IOException {
        try (SeriesFile source = open(file)) {
            return readAll(source, file);
        }
    }

    private List<TimeSeries> readAll(SeriesFile source, Path file) throws IOException {
        String fileName = String.valueOf(file.getFileName());
        List<TimeSeries> series = new ArrayList<>();
        source.forEach(entry -> series.add(source.isBatch() ? readNamed(entry) : entry.read(notes)));
        return series.stream().map(each -> each.withSource(fileName)).toList();
    }

    private TimeSeries readNamed(SeriesFile.Entry entry) {
        try {
            return entry.read(note -> notes.accept(entry.name() + ": " + note));
        } catch (ResiduaException e) {
            throw new ResiduaException(entry.name() + ": " + e.getMessage(), e);
        }
    }

    /**
     * Opens a file to read its series one at a time. This scans the whole file once, and gives the notes that concern
     * all of it.
     *
     * @param file the file, whose format is recognised from its content
     * @return the open file, which the caller must close
     * @throws ResiduaException if the kind of file, its layout or its columns cannot be settled
     * @throws IOException if the file cannot be read
     */
    public SeriesFile open(Path file) throws IOException {
        return new SeriesFile(new OpenFile(InputFile.open(file), options, notes));
    }

    /**
     * Opens the rest of a stream, as {@link #open(Path)} opens a file. The stream is copied to a temporary file.
     *
     * @param in the stream, which is not closed
     * @param name what messages call the stream
     * @return the open copy, which the caller must close
     * @throws ResiduaException if the kind of file, its layout or its columns cannot be settled
     * @throws IOException if the stream cannot be read or copied
     */
    public SeriesFile open(InputStream in, String name) throws IOException {
        return new SeriesFile(new OpenFile(InputFile.copyOf(in, name), options, notes));
    }

    /**
     * Turns rows that are in memory into a dated series, by the same rules as for the rows of a file. Of this reader's
     * settings, only the aggregation, frequency, fill, period and notes apply.
     *
     * @param times the time of each row on the local clock, in any order; fractions of a second are ignored
     * @param rows an undated series with the value and the covariates of each row
     * @return the series in order of time, with a gap for each time that has no row
     * @throws ResiduaException if the counts differ, no row has a value, or the times are repeated or uneven
     * @since 1.2.0
     */
    public TimeSeries place(List<LocalDateTime> times, TimeSeries rows) {
        return TimedRows.place(times, rows, null, options, notes);
    }

    /**
     * Does what {@link #place(List, TimeSeries)} does, for rows that {@linkplain SeriesFile.Entry#following follow} an
     * earlier series.
     *
     * @param times the time of each row on the local clock, in any order
     * @param rows an undated series with the value and the covariates of each row
     * @param past the earlier series, whose calendar the rows continue
     * @return the series of the new rows alone
     * @throws ResiduaException if the counts differ, no row has a value, or the times are repeated or uneven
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
