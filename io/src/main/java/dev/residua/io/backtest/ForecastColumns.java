package dev.residua.io.backtest;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.Row;
import dev.residua.io.layout.Columns;
import dev.residua.io.layout.ReadOptions;
import dev.residua.io.time.TimeNames;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a table of forecasts is which. A column that the table lacks is −1. */
final class ForecastColumns {
    private static final List<String> ACTUALS = List.of("y", "actual", "actuals", "observed", "y_true", "target");
    private static final List<String> ORIGINS =
            List.of("cutoff", "origin", "cutoff_date", "origin_date", "forecast_date", "forecast_origin");
    private static final List<String> HORIZONS = List.of("horizon", "h", "step", "lead");
    private static final List<String> KEYS = List.of("unique_id", "item_id", "series_id", "series");

    final Columns table;
    final int actual;
    final int origin;
    final int horizon;
    final int time;
    final List<Integer> keys;
    final List<ModelColumns> models;

    ForecastColumns(Columns table, ReadOptions read, ForecastOptions options, Consumer<String> notes) {
        this.table = table;
        actual = stated(options.actual, "--actual", ACTUALS);
        if (actual < 0) {
            throw missing("the actual values", "--actual");
        }
        origin = stated(options.origin, "--origin", ORIGINS);
        horizon = origin < 0 && options.horizon == null ? titled(table, HORIZONS) : -1;
        if (origin >= 0 && options.horizon != null) {
            throw new ResiduaException("--horizon does not apply, since the column " + Cells.quote(table.name(origin))
                    + " says when each forecast was made");
        }
        time = read.time != null ? table.find(read.time, "--time") : timeColumn();
        if (time == origin || time == actual || origin == actual) {
            throw new ResiduaException("the time, the origin and the actual value must be three different columns");
        }
        keys = read.by != null
                ? table.findAll(read.by, "--by")
                : IntStream.of(titled(table, KEYS))
                        .filter(key -> key >= 0)
                        .boxed()
                        .toList();
        List<Integer> free = IntStream.range(0, table.size())
                .filter(column -> !hasRole(column) && !isListed(column, HORIZONS))
                .boxed()
                .toList();
        models = ModelColumns.among(table, free, options, origin >= 0, notes);
        if (models.isEmpty()) {
            throw missing("forecasts", "--forecast");
        }
        if (origin < 0 && horizon < 0 && options.horizon == null) {
            notes.accept("there is no column of origins, so each forecast is taken to look one step ahead;"
                    + " if not, give --origin or --horizon");
        }
    }

    /** Whether the titles are those of a table of forecasts, and not of series. */
    static boolean areIn(Columns table) {
        boolean hasForecast = titled(table, ModelColumns.FORECASTS) >= 0;
        boolean hasOrigins = titled(table, ORIGINS) >= 0
                && table.kinds().get(titled(table, ORIGINS)).isData();
        return titled(table, ACTUALS) >= 0 ? hasOrigins || hasForecast : hasOrigins && hasForecast;
    }

    private boolean hasRole(int column) {
        return column == actual || column == origin || column == time || keys.contains(column);
    }

    private boolean isListed(int column, List<String> names) {
        return names.contains(plain(table.titles().get(column)));
    }

    private int stated(@Nullable String name, String option, List<String> usual) {
        return name != null ? table.find(name, option) : titled(table, usual);
    }

    private int timeColumn() {
        IntPredicate isDate = column -> table.kinds().get(column) == Kind.DATE;
        IntPredicate isNamed = column -> TimeNames.isTime(table.titles().get(column));
        IntPredicate isCounter = column -> TimeNames.isIndex(table.titles().get(column));
        for (IntPredicate sign : List.of(isDate.and(isNamed), isDate, isNamed.and(isCounter.negate()), isNamed)) {
            int[] found = IntStream.range(0, table.size())
                    .filter(column -> column != origin && column != actual)
                    .filter(sign)
                    .toArray();
            if (found.length > 1) {
                throw new ResiduaException("both " + Cells.quote(table.name(found[0])) + " and "
                        + Cells.quote(table.name(found[1])) + " may be the time that was forecast; give --time"
                        + (origin < 0 ? " and --origin" : ""));
            }
            if (found.length == 1) {
                return found[0];
            }
        }
        throw missing("times", "--time");
    }

    private ResiduaException missing(String what, String option) {
        return new ResiduaException(
                "found no column of " + what + " among " + Names.list(table.titles()) + "; give " + option);
    }

    /** Returns the name of a row's series. */
    String key(Row row) {
        return keys.isEmpty()
                ? table.name(actual)
                : keys.stream().map(row::cell).collect(Collectors.joining("/"));
    }

    /** Returns the actual value's column, and then each model's forecast and quantiles. */
    int[] numeric() {
        return Stream.concat(Stream.of(actual), models.stream().flatMap(model -> model.columns().stream()))
                .mapToInt(column -> column)
                .toArray();
    }

    /** Returns the advice for repeated rows, if a column of words could tell them apart. */
    String adviceOnRepeats() {
        return IntStream.range(0, table.size())
                .filter(column -> !hasRole(column) && table.kinds().get(column) == Kind.TEXT)
                .mapToObj(column ->
                        "; if the column " + Cells.quote(table.name(column)) + " tells them apart, name it in --by")
                .findFirst()
                .orElse(origin < 0 ? "; if they were made at different times, give --origin" : "");
    }

    static String plain(String title) {
        return title.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** Returns the column with the first of these titles that any has. */
    static int titled(Columns table, List<String> names) {
        List<String> titles =
                table.titles().stream().map(ForecastColumns::plain).toList();
        return names.stream()
                .mapToInt(titles::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }
}
