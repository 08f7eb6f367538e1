package dev.residua.spark;

import dev.residua.core.Diagnostics;
import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.model.FittedModel;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.Monitor;
import dev.residua.io.ModelFile;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one series into its results. Made on the driver; each task gets its own copy. */
final class SeriesTask implements Serializable {
    private static final long serialVersionUID = 1;

    private final TimeAxis time;
    private final Fitting model;
    private final SparkDiagnostics.Configuration configuration;
    private final int rowLimit;
    private final String driverChecks;
    private transient @Nullable Diagnostics diagnostics;

    SeriesTask(TimeAxis time, Fitting model, SparkDiagnostics.Configuration configuration, int rowLimit) {
        this.rowLimit = rowLimit;
        this.time = time;
        this.model = model;
        this.configuration = configuration;
        driverChecks = checks(discover(configuration));
    }

    Row diagnose(Row key, Iterator<Row> rows) {
        return analyse(
                key,
                rows,
                ready -> Optional.empty(),
                (read, ready) ->
                        ResultRows.of(key, ready.run(model.fit(read.series(), ready, read.notes()::add)), read.notes()),
                error -> ResultRows.failed(key, ResultRows.RESULT, error));
    }

    Row improve(Row key, Iterator<Row> rows) {
        return analyse(
                key,
                rows,
                ready -> Optional.empty(),
                (read, ready) -> {
                    FittedModel start = model.fit(read.series(), ready, read.notes()::add);
                    return ResultRows.improved(key, ready.improve(start.series(), start.spec()), read.notes());
                },
                error -> ResultRows.failed(key, ResultRows.IMPROVED, error));
    }

    List<Row> forecast(Row key, Iterator<Row> rows, Forecasting forecasting) {
        return analyse(
                key,
                rows,
                ready -> Optional.empty(),
                (read, ready) -> ForecastRows.of(
                        key, forecasting.run(read.series(), model, ready, read.notes()::add), read.notes()),
                error -> List.of(ResultRows.failed(key, ForecastRows.schema(forecasting.coverages()), error)));
    }

    Row fit(Row key, Iterator<Row> rows) {
        return analyse(
                key,
                rows,
                ready -> Optional.empty(),
                (read, ready) ->
                        ModelRows.saved(key, model.fit(read.series().withName(key.mkString("/")), ready, note -> {})),
                error -> ResultRows.failed(key, ModelRows.SAVED, error));
    }

    /** Takes the rows of the table of models that have this key, each with its text last. */
    Row monitor(Row key, Iterator<Row> rows, Iterator<Row> models, Monitor monitor) {
        Row saved = models.hasNext() ? models.next() : null;
        if (saved == null || saved.isNullAt(key.size())) {
            return ResultRows.failed(key, ModelRows.MONITORED, "no model was saved for this key");
        }
        if (models.hasNext() || !rows.hasNext()) {
            return ResultRows.failed(
                    key,
                    ModelRows.MONITORED,
                    models.hasNext() ? "this key has several saved models" : "this key has a saved model, but no rows");
        }
        return analyse(
                key,
                rows,
                ready -> Optional.of(ModelFile.parse(saved.getString(key.size()))
                        .withProviders(ready.catalog().regressorProviders())
                        .model()),
                (read, ready) ->
                        ModelRows.monitored(key, monitor.run(read.saved().orElseThrow(), read.series()), read.notes()),
                error -> ResultRows.failed(key, ModelRows.MONITORED, error));
    }

    /** A series, the saved model that it follows if any, and what was assumed or left out on the way. */
    private record Read(TimeSeries series, Optional<FittedModel> saved, List<String> notes) {}

    private <T> T analyse(
            Row key,
            Iterator<Row> rows,
            Function<Diagnostics, Optional<FittedModel>> loading,
            BiFunction<Read, Diagnostics, T> work,
            Function<String, T> failed) {
        Diagnostics ready = diagnostics();
        List<Observation> observations = new ArrayList<>();
        // Only our own refusals are caught here: Spark has to see a failure to read the shuffle, and retry.
        try {
            while (rows.hasNext()) {
                if (observations.size() == rowLimit) {
                    throw new ResiduaException(String.format(
                            Locale.ROOT,
                            "the key is over the limit of %,d rows; add a key column, aggregate the rows, or raise withRowLimit",
                            rowLimit));
                }
                observations.add(new Observation(rows.next(), key.size()));
            }
        } catch (ResiduaException e) {
            return failed.apply(String.valueOf(e.getMessage()));
        }
        observations.sort(Observation.IN_ORDER);
        try {
            Optional<FittedModel> saved = loading.apply(ready);
            TimeSeries past = saved.map(FittedModel::series).orElse(null);
            List<String> notes = new ArrayList<>();
            TimeSeries series = time.series(observations, model.columns(), model.lags(), past, notes::add);
            return work.apply(new Read(series, saved, notes), ready);
        } catch (CancellationException taskWasKilled) {
            throw taskWasKilled;
        } catch (RuntimeException e) {
            return failed.apply(e instanceof ResiduaException ? String.valueOf(e.getMessage()) : e.toString());
        }
    }

    private Diagnostics diagnostics() {
        if (diagnostics == null) {
            Diagnostics found = discover(configuration);
            if (!checks(found).equals(driverChecks)) {
                throw new ResiduaException("an executor has other checks than the driver; pass every plugin with"
                        + " --jars. The driver has " + driverChecks + ", the executor " + checks(found));
            }
            diagnostics = found;
        }
        return diagnostics;
    }

    /** Spark adds the jars of a job to the context class loader. */
    static ClassLoader jobLoader() {
        return Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), SeriesTask.class.getClassLoader());
    }

    private static Diagnostics discover(SparkDiagnostics.Configuration configuration) {
        Diagnostics found =
                configuration.apply(Diagnostics.discover(jobLoader())).withThreads(1);
        if (!found.catalog().failures().isEmpty()) {
            throw new ResiduaException(String.join("; ", found.catalog().failures()));
        }
        // Throws if there is none, which would otherwise become an error in every row.
        found.estimator();
        return found;
    }

    private static String checks(Diagnostics diagnostics) {
        return Stream.concat(
                        diagnostics.catalog().checks().stream().map(CheckInfo::id),
                        diagnostics.catalog().regressorProviders().stream().map(provider -> provider.keyword() + "[]"))
                .sorted()
                .toList()
                .toString();
    }
}
