package dev.residua.spark;

import dev.residua.core.Diagnostics;
import dev.residua.core.ModelRequest;
import dev.residua.core.ResiduaException;
import dev.residua.core.model.ModelSpec;
import dev.residua.core.series.Frequency;
import dev.residua.core.series.Span;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.Monitor;
import dev.residua.io.SeriesReader;
import dev.residua.io.dialect.Aggregation;
import dev.residua.io.dialect.Fill;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.function.CoGroupFunction;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.api.java.function.MapGroupsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Fits and diagnoses every series of a table that has one row an observation. Immutable.
 *
 * <pre>{@code
 * Dataset<Row> results = SparkDiagnostics.by("store", "item")
 *         .withDates("month", Frequency.MONTHLY)
 *         .withValue("sales")
 *         .withModel(ModelSpec.parse("(0 1 1)(0 1 1) log"))
 *         .run(sales);
 * }</pre>
 *
 * <p>Each series is diagnosed by one thread, just as {@link Diagnostics} would alone, so the results do not depend on
 * the partitioning or the order of the rows. A series that cannot be diagnosed gets a row with an {@code error}.
 *
 * @since 1.0
 */
public final class SparkDiagnostics {
    private static final int DEFAULT_ROW_LIMIT = 1_000_000;

    private final List<String> keys;
    private final TimeAxis time;
    private final String value;
    private final Fitting model;
    private final Configuration configuration;
    private final int rowLimit;

    private SparkDiagnostics(
            List<String> keys, TimeAxis time, String value, Fitting model, Configuration configuration, int rowLimit) {
        this.rowLimit = rowLimit;
        this.keys = keys;
        this.time = time;
        this.value = value;
        this.model = model;
        this.configuration = configuration;
    }

    /**
     * Starts with the columns that tell series apart. By default the column {@code time} counts observations, the
     * column {@code value} holds them, and each series gets the automatic model.
     *
     * @throws ResiduaException if no column is named
     */
    public static SparkDiagnostics by(String... keyColumns) {
        if (keyColumns.length == 0) {
            throw new ResiduaException("name at least one column that tells the series apart");
        }
        return new SparkDiagnostics(
                List.of(keyColumns),
                new TimeAxis("time", false, null, 1, 0, null, RowRules.NONE),
                "value",
                Fitting.of(ModelRequest.automatic(), false),
                diagnostics -> diagnostics,
                DEFAULT_ROW_LIMIT);
    }

    /** Takes the time from a column of whole numbers that rise by 1 from one observation to the next. */
    public SparkDiagnostics withIndex(String column) {
        return with(time.withTimes(column, false, null, 1));
    }

    /**
     * Takes the time from a column of dates or timestamps, and infers each series' calendar as the command does: its
     * frequency, working days, opening hours or retail periods. Timestamps with a time zone are read in UTC, unless all
     * those of a series are midnights of the session's zone, which are taken as dates.
     *
     * @since 1.2.0
     */
    public SparkDiagnostics withDates(String column) {
        return with(time.withTimes(column, true, null, 1));
    }

    /**
     * Takes the time from a column of dates or timestamps. Any day of a month, quarter or year stands for all of it.
     * Timestamps with a time zone are read in UTC for hours, minutes and seconds. For longer steps they must be midnights,
     * of the session's zone or of UTC. Opening hours, retail periods and times that drift by seconds are recognised.
     */
    public SparkDiagnostics withDates(String column, Frequency frequency) {
        return withDates(column, frequency, 1);
    }

    /**
     * As {@link #withDates(String, Frequency)}, with {@code step} units between observations, such as 30 minutes.
     *
     * @throws ResiduaException unless the step is positive
     */
    public SparkDiagnostics withDates(String column, Frequency frequency, int step) {
        if (step < 1) {
            throw new ResiduaException("the step between dates must be at least 1, not " + step);
        }
        return with(time.withTimes(column, true, frequency, step));
    }

    /**
     * Sets the number of observations in a seasonal cycle; by default it follows from the dates, or is 1.
     *
     * @throws ResiduaException unless it is from 1 to 10,000
     */
    public SparkDiagnostics withPeriod(int period) {
        int valid = TimeSeries.of().withPeriod(period).period();
        return with(time.withPeriod(valid));
    }

    /**
     * Cuts every series to a span. Without dates, positions count from each series' first row.
     *
     * @since 1.1
     */
    public SparkDiagnostics withSpan(Span span) {
        return with(time.withSpan(span));
    }

    /**
     * Combines the rows of a series that share a date or, if a frequency is stated, one of its periods. A table has no
     * order, so with {@link Aggregation#LAST} no two rows may have the very same time.
     *
     * @since 1.2.0
     */
    public SparkDiagnostics withAggregation(Aggregation aggregation) {
        return with(time.with(
                new RowRules(aggregation, time.rules().fill(), time.rules().frequency())));
    }

    /**
     * Gives a value to each date without one, from a series' first value to its last.
     *
     * @since 1.2.0
     */
    public SparkDiagnostics withFill(Fill fill) {
        return with(time.with(
                new RowRules(time.rules().aggregation(), fill, time.rules().frequency())));
    }

    /** Puts each row in its period of a step that is written as for {@code --frequency}. */
    SparkDiagnostics withFrequency(String step) {
        SeriesReader.withDefaults().withFrequency(step);
        return with(
                time.with(new RowRules(time.rules().aggregation(), time.rules().fill(), step)));
    }

    /** Takes the observations from this numeric column. A null, a {@code NaN} or a time without a row is a gap. */
    public SparkDiagnostics withValue(String column) {
        return new SparkDiagnostics(keys, time, column, model, configuration, rowLimit);
    }

    /** Fits this model to every series. Its {@code Regressor.column} terms are read from the columns of those names. */
    public SparkDiagnostics withModel(ModelSpec spec) {
        return withChoice(ModelRequest.of(spec));
    }

    /**
     * Chooses for each series what a request leaves open, as {@link Diagnostics#choose(TimeSeries, ModelRequest)} does.
     *
     * @since 1.1
     */
    public SparkDiagnostics withChoice(ModelRequest request) {
        return new SparkDiagnostics(keys, time, value, Fitting.of(request, false), configuration, rowLimit);
    }

    /** Chooses each series' orders and differences by AICC, and takes the transform and regressors from a base. */
    public SparkDiagnostics withOrderSearch(ModelSpec base) {
        return new SparkDiagnostics(
                keys, time, value, Fitting.of(ModelRequest.of(base), true), configuration, rowLimit);
    }

    /** Sets checks, options, α, replicates or seed, as in {@code withDiagnostics(d -> d.withReplicates(0))}. */
    public SparkDiagnostics withDiagnostics(Configuration configuration) {
        return new SparkDiagnostics(keys, time, value, model, configuration, rowLimit);
    }

    /**
     * Sets the most rows that one key may have; by default 1,000,000. A key with more gets an error, where it would
     * otherwise exhaust an executor's memory and fail the whole job.
     *
     * @throws ResiduaException unless the limit is positive
     * @since 1.1
     */
    public SparkDiagnostics withRowLimit(int rows) {
        if (rows < 1) {
            throw new ResiduaException("the limit on rows must be at least 1, not " + rows);
        }
        return new SparkDiagnostics(keys, time, value, model, configuration, rows);
    }

    /**
     * Returns one row a series, lazily: the key columns, then {@code n}, {@code model}, {@code verdict}, {@code pValue},
     * {@code coefficients}, {@code checks}, {@code outliers}, {@code advice} and {@code error}.
     *
     * @throws ResiduaException if a column is missing or of the wrong type, a plugin fails to load, or the
     *     configuration is not valid
     */
    public Dataset<Row> run(Dataset<Row> data) {
        SeriesTask task = task(data);
        return map(data, task::diagnose, ResultRows.RESULT);
    }

    /**
     * Applies remedies to each series' model, as {@link Diagnostics#improve} does, and returns one row a series, lazily:
     * the columns of {@link #run} for the final model, then {@code initialModel}, {@code initialVerdict}, {@code steps} and
     * {@code conclusion}.
     *
     * @throws ResiduaException as {@link #run} does
     * @since 1.2.0
     */
    public Dataset<Row> improve(Dataset<Row> data) {
        SeriesTask task = task(data);
        return map(data, task::improve, ResultRows.IMPROVED);
    }

    /**
     * Forecasts each series from its last value, with the command's intervals, and returns one row a series and step,
     * lazily: the key columns, then {@code time}, {@code step}, {@code forecast}, {@code lower80}, {@code upper80} and so
     * on, {@code model}, {@code verdict}, {@code notes}, {@code error} and {@code inputNotes}. Later rows without a value
     * supply the future of regressors. A series that cannot be forecast gets a single row, with an {@code error}.
     *
     * @param coverages those of the intervals, such as 0.9; without any, 0.8 and 0.95
     * @throws ResiduaException as {@link #run} does, or unless the horizon is from 1 to 10,000 and each coverage is
     *     between 0 and 1
     * @since 1.2.0
     */
    public Dataset<Row> forecast(Dataset<Row> data, int horizon, double... coverages) {
        return forecastBy(
                new Forecasting(horizon, Arrays.stream(coverages).boxed().toList(), Set.of()), data);
    }

    Dataset<Row> forecastBy(Forecasting forecasting, Dataset<Row> data) {
        SeriesTask task = task(data);
        Dataset<Row> input = select(data);
        StructField[] keyFields = keyFields(input);
        FlatMapGroupsFunction<Row, Row, Row> each =
                (key, rows) -> task.forecast(key, rows, forecasting).iterator();
        StructType schema = ResultRows.schema(keys, keyFields, ForecastRows.schema(forecasting.coverages()));
        return grouped(input, keyFields).flatMapGroups(each, Encoders.row(schema));
    }

    /**
     * Fits each series, and returns one row for it, lazily: the key columns, then {@code model}, {@code savedModel} and
     * {@code error}. The saved model is the text of a {@code ModelFile}.
     *
     * @throws ResiduaException as {@link #run} does
     * @since 1.1
     */
    public Dataset<Row> fit(Dataset<Row> data) {
        SeriesTask task = task(data);
        return map(data, task::fit, ModelRows.SAVED);
    }

    /**
     * Monitors each series with at most a 5% chance of a false alarm in 12 new values.
     *
     * @since 1.1
     */
    public Dataset<Row> monitor(Dataset<Row> data, Dataset<Row> models) {
        return monitor(data, models, 0.05, 12);
    }

    /**
     * Judges what came after each series' saved model, as {@link Monitor} does, and returns one row for each key of either
     * table, lazily: the key columns, then {@code action}, {@code pValue}, {@code finding}, {@code newValues}, {@code
     * unusualTimes}, {@code revisedValues} and {@code error}. The columns of regressors are those of {@link #withModel}.
     *
     * @param models the key columns and {@code savedModel}, as {@link #fit} gives them
     * @throws ResiduaException as {@link #run} does, or if α or the number of looks is out of range
     * @since 1.1
     */
    public Dataset<Row> monitor(Dataset<Row> data, Dataset<Row> models, double alpha, int looks) {
        monitor(alpha, looks);
        SeriesTask task = task(data);
        // Both sides must describe their keys alike, and either may have nulls.
        Dataset<Row> input = InputColumns.withPlainKeys(select(data), keys.size());
        StructField[] keyFields = keyFields(input);
        CoGroupFunction<Row, Row, Row, Row> each = (key, rows, saved) ->
                List.of(task.monitor(key, rows, saved, monitor(alpha, looks))).iterator();
        return grouped(input, keyFields)
                .cogroup(
                        grouped(new InputColumns(models).selectModels(keys, keyFields), keyFields),
                        each,
                        Encoders.row(ResultRows.schema(keys, keyFields, ModelRows.MONITORED)));
    }

    private static Monitor monitor(double alpha, int looks) {
        return Monitor.withDefaults().withAlpha(alpha).withLooks(looks);
    }

    private Dataset<Row> map(Dataset<Row> data, MapGroupsFunction<Row, Row, Row> each, StructType results) {
        Dataset<Row> input = select(data);
        StructField[] keyFields = keyFields(input);
        return grouped(input, keyFields).mapGroups(each, Encoders.row(ResultRows.schema(keys, keyFields, results)));
    }

    private SeriesTask task(Dataset<Row> data) {
        return new SeriesTask(time, model.readingFrom(List.of(data.columns())), configuration, rowLimit);
    }

    private Dataset<Row> select(Dataset<Row> data) {
        return new InputColumns(data)
                .select(
                        keys,
                        time,
                        value,
                        model.readingFrom(List.of(data.columns())).columns());
    }

    private StructField[] keyFields(Dataset<Row> input) {
        return Arrays.copyOf(input.schema().fields(), keys.size());
    }

    private static KeyValueGroupedDataset<Row, Row> grouped(Dataset<Row> input, StructField[] keyFields) {
        Column[] grouping = Arrays.stream(keyFields)
                .map(field -> functions.col(field.name()))
                .toArray(Column[]::new);
        return input.groupBy(grouping).as(Encoders.row(new StructType(keyFields)), Encoders.row(input.schema()));
    }

    private SparkDiagnostics with(TimeAxis other) {
        return new SparkDiagnostics(keys, other, value, model, configuration, rowLimit);
    }

    /** A change to the {@link Diagnostics} that were discovered. It is applied on the driver and in every task. */
    @FunctionalInterface
    public interface Configuration extends Serializable {
        /** Returns the diagnostics to run. */
        Diagnostics apply(Diagnostics discovered);
    }
}
