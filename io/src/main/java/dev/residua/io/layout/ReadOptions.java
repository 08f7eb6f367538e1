package dev.residua.io.layout;

import dev.residua.io.dialect.BlankLines;
import dev.residua.io.dialect.DateOrder;
import dev.residua.io.dialect.DecimalMark;
import dev.residua.io.dialect.Delimiter;
import java.util.List;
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
    public @Nullable Delimiter delimiter;
    public @Nullable DecimalMark decimal;
    public @Nullable DateOrder dateOrder;
    public @Nullable BlankLines blankLines;

    public ReadOptions copy() {
        ReadOptions copy = new ReadOptions();
        copy.columns = columns;
        copy.covariates = covariates;
        copy.time = time;
        copy.by = by;
        copy.period = period;
        copy.sheet = sheet;
        copy.delimiter = delimiter;
        copy.decimal = decimal;
        copy.dateOrder = dateOrder;
        copy.blankLines = blankLines;
        return copy;
    }
}
