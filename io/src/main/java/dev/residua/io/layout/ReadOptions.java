package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.BlankLines;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import dev.residua.io.dialect.Fill;
import dev.residua.io.time.Step;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the file; whatever is null or empty is inferred. Readers share these, so set a field only on
 * a fresh {@link #copy}.
 */
public final class ReadOptions {
    public List<String> columns = List.of();
    public List<String> covariates = List.of();
    public @Nullable String time;
    public @Nullable String by;
    public @Nullable Integer period;
    public @Nullable String sheet;
    public @Nullable String table;
    public @Nullable Delimiter delimiter;
    public @Nullable Charset encoding;
    public @Nullable DecimalMark decimal;
    public @Nullable DateOrder dateOrder;
    public @Nullable BlankLines blankLines;
    public List<String> missing = List.of();
    public @Nullable Aggregation aggregation;
    public @Nullable Step frequency;
    public @Nullable Fill fill;
    public boolean readsOtherColumns;
    public boolean datesSingleRows;
    public boolean keepsRowsBeforeLags;
    public boolean readsLagSources;
    /** Whether a table of forecasts would have done too, but the titles did not show one. */
    public boolean mayHoldForecasts;
    /** Whether the rows were made from another layout, so that their order and their empty start mean nothing. */
    public boolean reshaped;
    /** Keeps a trial of {@code --by} on something like an invoice number from filling the memory. */
    public int mostSeries = Integer.MAX_VALUE;

    /** These options for a table of some labels, then the time, then the value. */
    public ReadOptions forReshaped(int labels) {
        ReadOptions copy = copy();
        copy.time = Integer.toString(labels + 1);
        copy.columns = List.of(Integer.toString(labels + 2));
        copy.reshaped = true;
        return copy;
    }

    /** Refuses the options that pick columns, for a format that has only values. */
    public void requireNoColumns(String format) {
        if (!covariates.isEmpty() || !columns.stream().allMatch(name -> name.equals("all") || name.equals("value"))) {
            throw new ResiduaException("a file in " + format + " has no columns for --column or --regressors to pick");
        }
    }

    /** The names of columns that the user gave, in any role. */
    public List<String> names() {
        List<String> lists = new ArrayList<>(columns);
        lists.addAll(covariates);
        Stream.of(time, by).filter(Objects::nonNull).forEach(lists::add);
        return lists.stream()
                .flatMap(list -> Stream.concat(Stream.of(list), Stream.of(list.split(","))))
                .toList();
    }

    public ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.columns = columns;
        copy.covariates = covariates;
        copy.time = time;
        copy.by = by;
        copy.period = period;
        copy.sheet = sheet;
        copy.table = table;
        copy.delimiter = delimiter;
        copy.encoding = encoding;
        copy.decimal = decimal;
        copy.dateOrder = dateOrder;
        copy.blankLines = blankLines;
        copy.missing = missing;
        copy.aggregation = aggregation;
        copy.frequency = frequency;
        copy.fill = fill;
        copy.readsOtherColumns = readsOtherColumns;
        copy.datesSingleRows = datesSingleRows;
        copy.keepsRowsBeforeLags = keepsRowsBeforeLags;
        copy.readsLagSources = readsLagSources;
        copy.mayHoldForecasts = mayHoldForecasts;
        copy.reshaped = reshaped;
        copy.mostSeries = mostSeries;
        return copy;
    }
}
