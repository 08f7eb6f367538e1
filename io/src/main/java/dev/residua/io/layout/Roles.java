package dev.residua.io.layout;

import dev.residua.core.ResiduaException;
import dev.residua.io.cells.Cells;
import dev.residua.io.cells.Cells.Kind;
import dev.residua.io.cells.Names;
import dev.residua.io.cells.NumberText;
import dev.residua.io.cells.Row;
import dev.residua.io.layout.TimeColumn.Form;
import dev.residua.io.time.TimeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What each column is for: the time, the name of the series, values or covariates. */
public final class Roles {
    private static final Set<String> VALUE_NAMES = Set.of("value", "obs_value", "residual", "residuals");

    /** Decimal years that are rounded to two places move by 0.08 or 0.09. */
    private static final double EVEN_WITHIN = 0.15;

    public final TimeColumn time;
    public final List<Integer> keys;
    public final List<Integer> values;
    public final List<Covariate> covariates;
    public final boolean severalValues;

    private final Columns table;

    public Roles(Columns table, ReadOptions options, Consumer<String> notes) {
        this.table = table;
        keys = options.by == null ? List.of() : table.findAll(options.by, "--by");
        covariates = new ArrayList<>(options.covariates.stream()
                .flatMap(name -> Covariate.find(table, name, options).stream())
                .distinct()
                .toList());
        covariates.stream()
                .filter(covariate -> covariate.lag() == 0 && Names.indexOf(table.titles(), covariate.name()) < 0)
                .forEach(covariate -> notes.accept("the regressor " + Cells.quote(covariate.name())
                        + " is read from the column " + table.list(List.of(covariate.column()))));
        boolean all = options.columns.contains("all") && !table.titles().contains("all");
        Set<Integer> named = new LinkedHashSet<>();
        if (!all) {
            options.columns.forEach(list -> named.addAll(table.findAll(list, "--column")));
        }
        Set<Integer> free = new LinkedHashSet<>();
        for (int column = 0; column < table.size(); column++) {
            if (table.kinds().get(column) != Kind.MISSING
                    || !table.titles().get(column).isEmpty()) {
                free.add(column);
            }
        }
        keys.forEach(free::remove);
        named.forEach(free::remove);
        time = chooseTime(options, free, !named.isEmpty());
        free.removeIf(this::isCovariate);
        time.columns().forEach(free::remove);
        Set<Integer> unused = new LinkedHashSet<>(free);
        free.removeIf(this::isLabel);
        if (free.isEmpty()) {
            // With nothing else to hold the values, T is a temperature, and obs a count.
            unused.stream().filter(this::mayHoldValues).forEach(free::add);
        }
        values = !named.isEmpty()
                ? List.copyOf(named)
                : all ? allValues(free) : List.of(onlyValue(free, options, notes));
        severalValues = all || values.size() > 1;
        requireDistinct();
        free.stream()
                .filter(column -> options.readsOtherColumns && table.kinds().get(column) == Kind.NUMBER)
                .filter(column -> !values.contains(column))
                .forEach(column -> covariates.add(new Covariate(table.name(column), column, 0, false)));
        if (options.time == null) {
            values.forEach(unused::remove);
            UnreadTime.check(table, time, unused, notes);
        }
        if (options.aggregation != null && time.form() == Form.NONE) {
            throw new ResiduaException("--aggregate needs a column of times");
        }
    }

    private TimeColumn chooseTime(ReadOptions options, Collection<Integer> free, boolean valuesNamed) {
        if (options.time != null) {
            return TimeColumn.named(table, options.time);
        }
        List<Integer> candidates = new ArrayList<>(free);
        // A regressor can also be the time column, as year can be for a trend, but only if its title suggests a time.
        candidates.removeIf(column -> isCovariate(column) && !TimeNames.isTime(table.name(column)));
        boolean hasOtherValues = valuesNamed
                || candidates.stream()
                                .filter(column -> table.kinds().get(column) == Kind.NUMBER)
                                .count()
                        > 1;
        candidates.removeIf(column -> isIndexOfValues(column) || (!hasOtherValues && mayHoldValues(column)));
        return new TimeSearch(table, candidates, keys).find(valuesNamed);
    }

    /** Whether the column holds row names or an unused time, and so is not a candidate for the values. */
    private boolean isLabel(int column) {
        boolean rowNames = column == 0
                && table.size() > 1
                && table.titles().get(0).isEmpty()
                && NumberText.isCounter(table.cells(0));
        return rowNames || (TimeNames.isTime(table.name(column)) && !isIndexOfValues(column) && !isWholeIndex(column));
    }

    /** Whether the title is one for row numbers, such as t or index, and the numbers do not move as those do. */
    private boolean mayHoldValues(int column) {
        return TimeNames.isIndex(table.name(column))
                && table.kinds().get(column) == Kind.NUMBER
                && !NumberText.isCounter(table.cells(column));
    }

    /** Whether the column is an index of prices or the like: row numbers have no fractions, and times move evenly. */
    private boolean isIndexOfValues(int column) {
        if (!table.name(column).equalsIgnoreCase("index") || table.kinds().get(column) != Kind.NUMBER) {
            return false;
        }
        double[] numbers =
                table.cells(column).stream().mapToDouble(TimeColumn::number).toArray();
        DoubleSummaryStatistics steps = IntStream.range(1, numbers.length)
                .mapToDouble(i -> numbers[i] - numbers[i - 1])
                .summaryStatistics();
        boolean isEven = steps.getMax() - steps.getMin() < EVEN_WITHIN * Math.abs(steps.getAverage());
        return !isEven && Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number));
    }

    /** Whether an index in whole points repeats its values, which row numbers do only if they begin again from 0 or 1. */
    private boolean isWholeIndex(int column) {
        if (!table.name(column).equalsIgnoreCase("index")) {
            return false;
        }
        double[] numbers =
                table.cells(column).stream().mapToDouble(TimeColumn::number).toArray();
        return Arrays.stream(numbers).distinct().count() < numbers.length
                && Arrays.stream(numbers).allMatch(number -> number > 1);
    }

    private List<Integer> allValues(Collection<Integer> free) {
        List<Integer> numeric = new ArrayList<>(free);
        numeric.removeIf(column ->
                table.kinds().get(column) == Kind.TEXT || table.kinds().get(column) == Kind.DATE);
        if (numeric.isEmpty()) {
            throw noValues();
        }
        return numeric;
    }

    private int onlyValue(Collection<Integer> free, ReadOptions options, Consumer<String> notes) {
        List<Integer> numeric =
                free.stream().filter(c -> table.kinds().get(c) == Kind.NUMBER).toList();
        List<Integer> obvious = free.stream()
                .filter(column -> VALUE_NAMES.contains(table.name(column).toLowerCase(Locale.ROOT)))
                .toList();
        if (obvious.size() == 1) {
            if (!obvious.containsAll(numeric)) {
                notes.accept(
                        "using the column " + Cells.quote(table.name(obvious.get(0))) + "; --column picks another");
            }
            return obvious.get(0);
        }
        if (numeric.size() > 1) {
            String asForecasts = options.mayHoldForecasts
                    ? "for a table of forecasts, name its columns with --actual and --forecast; for a series, "
                    : "";
            throw new ResiduaException("several columns have numbers: " + table.list(numeric) + "; " + asForecasts
                    + "choose with --column NAME or its number, or take every one with --column all");
        }
        if (numeric.isEmpty() && free.size() != 1) {
            throw noValues();
        }
        return numeric.isEmpty() ? free.iterator().next() : numeric.get(0);
    }

    private ResiduaException noValues() {
        return new ResiduaException("found no column of values among "
                + table.list(IntStream.range(0, table.size()).boxed().toList()) + "; name one with --column");
    }

    private void requireDistinct() {
        for (Covariate covariate : covariates) {
            if (covariate.lag() > 0 && values.contains(covariate.column())) {
                throw new ResiduaException(Cells.quote(covariate.name())
                        + " is a lag of the series itself, so it cannot be a regressor; give AR terms in --order"
                        + " instead");
            }
        }
        for (int column : values) {
            if (keys.contains(column) || time.columns().contains(column) || isCovariate(column)) {
                throw new ResiduaException("the column " + Cells.quote(table.name(column))
                        + " cannot hold the values and also be --time, --by or a regressor");
            }
        }
    }

    public String key(Row row) {
        if (keys.size() == 1) {
            return row.cell(keys.get(0));
        }
        return keys.isEmpty()
                ? ""
                : String.join("/", keys.stream().map(row::cell).toList());
    }

    /** The value columns, then the covariates. */
    public List<Integer> numeric() {
        List<Integer> columns = new ArrayList<>(values);
        covariates.forEach(covariate -> columns.add(covariate.column()));
        return columns;
    }

    private boolean isCovariate(int column) {
        return covariates.stream().anyMatch(covariate -> covariate.column() == column);
    }
}
