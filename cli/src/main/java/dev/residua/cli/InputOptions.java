package dev.residua.cli;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.SeriesFile;
import dev.residua.io.SeriesReader;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.BlankLines;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.dialect.Fill;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How to read the file. */
final class InputOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column of values. A comma list, or 'all', analyses several columns as a batch.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "NAME",
            description = "The column of dates, or 'none' to take the rows in order.")
    @Nullable
    String time;

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "The column that says which series each row belongs to. All the series are analysed, as a"
                    + " batch.")
    @Nullable
    String by;

    @Option(
            names = "--period",
            paramLabel = "S",
            description = "Observations in a seasonal cycle (default: from the dates).")
    @Nullable
    Integer period;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook, the file in a zip, or the list in JSON.")
    @Nullable
    String sheet;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "One of several tables in a file, by title or number.")
    @Nullable
    String table;

    @Option(
            names = "--missing",
            paramLabel = "CODE",
            description = "A cell that means no value, like -999; repeatable. 'none' stops the guessing of such codes.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--aggregate",
            paramLabel = "WAY",
            description = "sum, mean or last: how to combine rows that fall in the same period.")
    @Nullable
    Aggregation aggregation;

    @Option(
            names = "--frequency",
            paramLabel = "STEP",
            completionCandidates = FrequencyNames.class,
            description = "hourly, daily, weekly, epiweekly, monthly, quarterly, yearly, or a step like 5min.")
    @Nullable
    String frequency;

    @Option(
            names = "--fill",
            paramLabel = "WAY",
            description = "zero or previous: what to put where a value is missing (default: leave a gap).")
    @Nullable
    Fill fill;

    @Option(
            names = "--span",
            paramLabel = "FROM..TO",
            description =
                    "Use only these dates or positions, like 51.. or 1955..1960-06. A second --span narrows the first.")
    List<String> spans = new ArrayList<>();

    @Option(names = "--delimiter", paramLabel = "NAME", description = "comma, semicolon, tab, pipe, space or none.")
    @Nullable
    Delimiter delimiter;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file, like GBK or windows-1251 (default: detected).")
    @Nullable
    String encoding;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma.")
    @Nullable
    DecimalMark decimal;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "dmy or mdy, for dates like 01/02/2024.")
    @Nullable
    DateOrder dateOrder;

    @Option(names = "--blank-lines", paramLabel = "MEANING", description = "skip or missing, in a file of one column.")
    @Nullable
    BlankLines blankLines;

    /** The frequencies that have a name. */
    static final class FrequencyNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Stream.of(Frequency.values()).map(Frequency::name), Stream.of("epiweekly"))
                    .map(name -> name.toLowerCase(Locale.ROOT))
                    .iterator();
        }
    }

    /** No option sets this: a check that was named may ask for it. */
    boolean readsOtherColumns;

    /** Returns what cuts a series to the spans, which are checked at once. */
    Function<TimeSeries, TimeSeries> cutter() {
        Function<TimeSeries, TimeSeries> cutter = Function.identity();
        for (String span : spans) {
            cutter = cutter.andThen(Span.parse(span)::cut);
        }
        return cutter;
    }

    @Spec
    CommandSpec options;

    /** A spec says all about its series, so an option that was given would be ignored without a word. */
    void requireNone() {
        for (OptionSpec option : options.options()) {
            if (!option.originalStringValues().isEmpty()) {
                throw new ResiduaException(
                        option.longestName() + " does not go with an X-13 spec, which says how its series is read");
            }
        }
    }

    /** Whether an option, by its long name, is one of these. */
    boolean includes(String option) {
        return options.optionsMap().containsKey(option);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new ResiduaException(
                    "--encoding takes a name such as UTF-8, windows-1252, windows-1251, GBK, Big5, Shift-JIS or EUC-KR, not '"
                            + name + "'",
                    unknown);
        }
    }

    /** Opens a file by name, or standard input for "-". */
    SeriesFile open(String file, List<String> covariates, boolean followsModel, InputNotes notes, Console console)
            throws IOException {
        SeriesReader reader = reader(covariates, followsModel, notes);
        // Standard input may be the keyboard, where a status would erase what is typed.
        console.doing(file.equals("-") ? "" : "reading the file");
        return file.equals("-") ? reader.open(console.in, "standard input") : reader.open(Path.of(file));
    }

    SeriesReader reader(List<String> covariates, boolean followsModel, InputNotes notes) {
        SeriesReader reader = SeriesReader.withDefaults()
                .withColumns(columns.toArray(String[]::new))
                .withCovariates(covariates.toArray(String[]::new))
                .withLagSources()
                .withMissing(missing.toArray(String[]::new))
                .withNotes(notes::add);
        reader = followsModel ? reader.withDatedSingleRows().withRowsBeforeLags() : reader;
        reader = readsOtherColumns ? reader.withOtherColumns() : reader;
        reader = time == null ? reader : reader.withTime(time);
        reader = by == null ? reader : reader.withKey(by);
        reader = period == null ? reader : reader.withPeriod(period);
        reader = sheet == null ? reader : reader.withSheet(sheet);
        reader = table == null ? reader : reader.withTable(table);
        reader = aggregation == null ? reader : reader.withAggregation(aggregation);
        reader = frequency == null ? reader : reader.withFrequency(frequency);
        reader = fill == null ? reader : reader.withFill(fill);
        reader = delimiter == null ? reader : reader.withDelimiter(delimiter);
        reader = encoding == null ? reader : reader.withEncoding(charset(encoding));
        reader = decimal == null ? reader : reader.withDecimalMark(decimal);
        reader = dateOrder == null ? reader : reader.withDateOrder(dateOrder);
        reader = blankLines == null ? reader : reader.withBlankLines(blankLines);
        return reader;
    }
}
