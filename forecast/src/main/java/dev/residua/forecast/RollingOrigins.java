package dev.residua.forecast;

import dev.residua.core.ResiduaException;
import dev.residua.core.Workers;
import dev.residua.core.model.FittedModel;
import dev.residua.core.model.Forecast;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Makes a backtest of Residua's own forecasts. At each origin the model is chosen and fitted anew on the values up to
 * there, and forecasts as the command does, with the error of estimation. Immutable.
 *
 * <pre>{@code
 * Backtest backtest = RollingOrigins.withDefaults().run(series, past -> diagnostics.choose(past).model());
 * }</pre>
 *
 * <p>No value of the series after an origin reaches its forecasts. Covariates keep their later values, which a regression
 * needs, so its backtest shows what it would do if those were known in advance.
 *
 * @since 1.2.0
 */
public final class RollingOrigins {
    private static final int DEFAULT_ORIGINS = 36;
    private static final int SHORTEST_DEFAULT_HORIZON = 4;
    private static final int LONGEST_HORIZON = 10_000;

    private final Options options;

    private RollingOrigins(Options options) {
        this.options = options;
    }

    /** Returns the last 36 origins, but none in the first half of the series, with 80% and 95% intervals. */
    public static RollingOrigins withDefaults() {
        return new RollingOrigins(new Options());
    }

    /**
     * Returns these origins with forecasts so many steps ahead; by default one seasonal cycle, and at least 4.
     *
     * @throws ResiduaException unless that is from 1 to 10,000
     */
    public RollingOrigins withHorizon(int horizon) {
        if (horizon < 1 || horizon > LONGEST_HORIZON) {
            throw new ResiduaException("the horizon must be from 1 to " + LONGEST_HORIZON + ", not " + horizon);
        }
        return with(copy -> copy.horizon = horizon);
    }

    /**
     * Returns so many origins, even if they reach into the first half of the series.
     *
     * @throws ResiduaException if the count is below 1
     */
    public RollingOrigins withCount(int count) {
        return with(copy -> copy.count = positive(count, "the number of origins"));
    }

    /**
     * Returns origins that are so many steps apart; by default 1.
     *
     * @throws ResiduaException if the step is below 1
     */
    public RollingOrigins withStep(int step) {
        return with(copy -> copy.step = positive(step, "the step between origins"));
    }

    /**
     * Returns these origins with other intervals, such as 0.9.
     *
     * @throws ResiduaException unless each coverage is between 0 and 1
     */
    public RollingOrigins withCoverages(double... coverages) {
        return with(copy -> copy.coverages = ForecastSheet.valid(coverages));
    }

    /** Returns these origins shared among workers; by default they use every core. */
    public RollingOrigins withWorkers(Workers workers) {
        return with(copy -> copy.workers = workers);
    }

    /** Returns these origins with a listener, which is told how many are done and how many there are, one call at a time. */
    public RollingOrigins withProgress(BiConsumer<Integer, Integer> listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Returns these origins with a receiver of notes, which is told of origins that had to be left out. */
    public RollingOrigins withNotes(Consumer<String> notes) {
        return with(copy -> copy.notes = notes);
    }

    /**
     * Forecasts from each origin. One for which {@code fit} throws a {@link ResiduaException} is left out, with a note.
     *
     * @param fit chooses and fits a model for the series up to an origin; it is called from several threads
     * @return the backtest, under the model name {@code Residua}
     * @throws ResiduaException if the series is too short for the origins, or none of them gives a forecast
     */
    public Backtest run(TimeSeries series, Function<TimeSeries, FittedModel> fit) {
        int length = Origins.observedLength(series);
        int horizon = options.horizon > 0 ? options.horizon : Math.max(SHORTEST_DEFAULT_HORIZON, series.period());
        List<Integer> origins = origins(length, horizon);
        double[] signed = options.coverages.stream()
                .flatMapToDouble(coverage -> DoubleStream.of(-coverage, coverage))
                .distinct()
                .sorted()
                .toArray();
        int[] done = {0};
        List<Attempt> attempts = options.workers.map(origins, origin -> {
            Attempt attempt = attempt(series.slice(0, origin + 1), fit, Math.min(horizon, length - 1 - origin), signed);
            synchronized (done) {
                options.progress.accept(++done[0], origins.size());
            }
            return attempt;
        });
        Backtest.Builder backtest = Backtest.builder(
                series, "Residua", Arrays.stream(signed).map(c -> (1 + c) / 2).toArray());
        for (Attempt attempt : attempts) {
            for (int step = 1; step <= attempt.steps.size(); step++) {
                double[] row = attempt.steps.get(step - 1);
                backtest.add(attempt.origin, step, row[0], Arrays.copyOfRange(row, 1, row.length));
            }
        }
        noteFailures(series, attempts);
        return backtest.build();
    }

    /** The last origin leaves a whole step after it, or a whole horizon if that is shorter. */
    private List<Integer> origins(int length, int horizon) {
        int last = length - 1 - Math.min(horizon, options.step);
        int earliest = options.count > 0 ? 0 : (length - 1) / 2;
        int room = last < earliest ? 0 : 1 + (last - earliest) / options.step;
        int count = options.count > 0 ? options.count : Math.max(1, Math.min(DEFAULT_ORIGINS, room));
        if (count > room) {
            throw new ResiduaException("a series of " + length + " values has no room for " + count
                    + (count == 1 ? " origin" : " origins") + " at a step of " + options.step);
        }
        return IntStream.range(0, count)
                .mapToObj(k -> last - (count - 1 - k) * options.step)
                .toList();
    }

    /** Takes the coverages in the order of their bounds, with a minus for a lower one. */
    private static Attempt attempt(TimeSeries past, Function<TimeSeries, FittedModel> fit, int steps, double[] signed) {
        double floor = Arrays.stream(past.values()).anyMatch(value -> value < 0) ? Double.NEGATIVE_INFINITY : 0;
        try {
            Forecast forecast = fit.apply(past).forecast(steps).withEstimationError();
            List<double[]> rows = IntStream.rangeClosed(1, steps)
                    .mapToObj(step -> DoubleStream.concat(
                                    DoubleStream.of(forecast.point(step)),
                                    Arrays.stream(signed)
                                            .map(c -> c < 0 ? forecast.lower(step, -c) : forecast.upper(step, c)))
                            .map(value -> Double.isFinite(value) ? Math.max(floor, value) : Double.NaN)
                            .toArray())
                    .toList();
            return new Attempt(past.length() - 1, rows, "");
        } catch (ResiduaException failure) {
            return new Attempt(past.length() - 1, List.of(), String.valueOf(failure.getMessage()));
        }
    }

    private void noteFailures(TimeSeries series, List<Attempt> attempts) {
        List<Attempt> failed =
                attempts.stream().filter(attempt -> attempt.steps.isEmpty()).toList();
        if (failed.isEmpty()) {
            return;
        }
        Attempt last = failed.get(failed.size() - 1);
        String reason = "at " + series.label(last.origin) + ": " + last.failure;
        if (failed.size() == attempts.size()) {
            throw new ResiduaException("no origin gave a forecast; " + reason);
        }
        options.notes.accept(
                failed.size() + " of " + attempts.size() + " origins gave no forecast, the last " + reason);
    }

    private static int positive(int number, String what) {
        if (number < 1) {
            throw new ResiduaException(what + " must be at least 1, not " + number);
        }
        return number;
    }

    private RollingOrigins with(Consumer<Options> change) {
        Options copy = options.copy();
        change.accept(copy);
        return new RollingOrigins(copy);
    }

    /** Has for each step the forecast and then its bounds, or else the reason for having none. */
    private record Attempt(int origin, List<double[]> steps, String failure) {}

    /** Changed only before it is stored in a final field. A horizon or count of 0 follows from the series. */
    private static final class Options {
        private int horizon;
        private int count;
        private int step = 1;
        private List<Double> coverages = List.of(0.8, 0.95);
        private Workers workers = Workers.onAllCores();
        private BiConsumer<Integer, Integer> progress = (done, all) -> {};
        private Consumer<String> notes = note -> {};

        private Options copy() {
            Options copy = new Options();
            copy.horizon = horizon;
            copy.count = count;
            copy.step = step;
            copy.coverages = coverages;
            copy.workers = workers;
            copy.progress = progress;
            copy.notes = notes;
            return copy;
        }
    }
}
