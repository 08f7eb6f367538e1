package dev.residua.io.backtest;

import static dev.residua.io.backtest.RowReader.ACTUAL;
import static dev.residua.io.backtest.RowReader.LINE;
import static dev.residua.io.backtest.RowReader.ORIGIN;
import static dev.residua.io.backtest.RowReader.TIME;

import dev.residua.core.ResiduaException;
import dev.residua.core.series.Backtest;
import dev.residua.core.series.TimeSeries;
import dev.residua.io.cells.Row;
import dev.residua.io.cells.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The rows of one series, as primitives. A bad row is remembered, so that it fails only the series it belongs to. */
public final class ForecastRows {
    private static final int MOST_ROWS = 2_000_000;
    /** With more steps than this for each row, the times lie on no even axis. */
    private static final int MOST_STEPS_PER_ROW = 400;

    private static final int MOST_STEPS = 2_000_000;
    /** Some programs keep the actual value in single precision. */
    private static final double ROUNDING = 1e-6;

    /** With fewer times than this, a series cannot show its step, and takes that of the whole table. */
    private static final int FEWEST_TIMES = 3;

    private final String name;
    private final ForecastColumns columns;
    private final RowReader reader;
    private final boolean isCounter;
    private final long[] tableTimes;
    private final @Nullable Integer period;
    private final double[][] cells;
    private int size;
    private @Nullable String error;

    ForecastRows(
            String name,
            long rows,
            ForecastColumns columns,
            RowReader reader,
            TimeCells times,
            @Nullable Integer period) {
        this.name = name;
        this.columns = columns;
        this.reader = reader;
        this.isCounter = times.isCounter();
        this.tableTimes = times.evenTimes();
        this.period = period;
        error = rows > MOST_ROWS ? "the series has more than " + Words.count(MOST_ROWS, "forecast") : null;
        cells = new double[reader.width()][error == null ? (int) rows : 0];
    }

    void add(Row row) {
        if (error != null) {
            return;
        }
        try {
            double[] values = reader.read(row);
            for (int k = 0; k < values.length; k++) {
                cells[k][size] = values[k];
            }
            size++;
        } catch (ResiduaException bad) {
            error = bad.getMessage();
        }
    }

    public String name() {
        return name;
    }

    public int size() {
        return size;
    }

    /** Returns a backtest for each model that has forecasts here. */
    public List<Backtest> toBacktests(Consumer<String> notes) {
        if (error != null) {
            throw new ResiduaException(error);
        }
        requireNoRepeats();
        ForecastAxis axis = axis();
        long[] times = column(TIME).map(axis::slot).toArray();
        long[] origins = origins(axis, times);
        long first = Arrays.stream(origins).min().orElseThrow();
        long length = Arrays.stream(times).max().orElseThrow() - first + 1;
        if (length > Math.min(MOST_STEPS, (long) MOST_STEPS_PER_ROW * size)) {
            throw new ResiduaException("the times are not evenly spaced, or lie too far from their origins: "
                    + Words.count(size, "row") + " would span " + Words.count(length, "step"));
        }
        TimeSeries values = TimeSeries.of(actualValues(times, first, (int) length));
        TimeSeries dated =
                axis.from((int) first).map(values::withTimeline).orElse(values).withName(name);
        TimeSeries actual = period == null ? dated : dated.withPeriod(period);
        int[] rows = latestOfEachStep(origins, notes);
        List<Backtest> backtests = new ArrayList<>();
        int at = ACTUAL + 1;
        for (ModelColumns model : columns.models) {
            double[] forecasts = cells[at];
            double[][] bounds =
                    Arrays.copyOfRange(cells, at + 1, at + 1 + model.quantiles().size());
            at += 1 + bounds.length;
            Backtest.Builder backtest = Backtest.builder(actual, model.name(), model.probabilities());
            int usable = 0;
            for (int row : rows) {
                double[] quantiles =
                        Arrays.stream(bounds).mapToDouble(bound -> bound[row]).toArray();
                backtest.add(
                        (int) (origins[row] - first), (int) (times[row] - origins[row]), forecasts[row], quantiles);
                usable += Double.isNaN(forecasts[row] + actual.value((int) (times[row] - first))) ? 0 : 1;
            }
            if (usable < rows.length) {
                notes.accept("left out " + Words.count(rows.length - usable, "row")
                        + " without an actual value or a forecast"
                        + (columns.models.size() > 1 ? " of " + model.name() : ""));
            }
            if (usable > 0) {
                backtests.add(backtest.build());
            }
        }
        if (backtests.isEmpty()) {
            throw new ResiduaException("no row has both a forecast and an actual value");
        }
        return backtests;
    }

    private LongStream column(int which) {
        return Arrays.stream(cells[which], 0, size).mapToLong(value -> (long) value);
    }

    private long line(int row) {
        return (long) cells[LINE][row];
    }

    private void requireNoRepeats() {
        Map<Place, Integer> rows = new HashMap<>();
        for (int row = 0; row < size; row++) {
            Integer earlier = rows.putIfAbsent(new Place((long) cells[TIME][row], (long) cells[ORIGIN][row]), row);
            if (earlier != null) {
                throw new ResiduaException("line " + line(row) + " repeats the time"
                        + (columns.origin < 0 ? "" : " and the origin") + " of line " + line(earlier)
                        + columns.adviceOnRepeats());
            }
        }
    }

    /**
     * The times that were forecast set the step. Origins need not lie on the axis, so they refine it only if each is
     * exactly one step before its time, as when one month is forecast every year.
     */
    private ForecastAxis axis() {
        long[] times = column(TIME).distinct().count() < FEWEST_TIMES && tableTimes.length > 0
                ? tableTimes
                : column(TIME).toArray();
        if (columns.origin >= 0) {
            ForecastAxis finer = new ForecastAxis(
                    LongStream.concat(Arrays.stream(times), column(ORIGIN)).toArray(), isCounter);
            if (IntStream.range(0, size)
                    .allMatch(
                            row -> finer.slot((long) cells[TIME][row]) - finer.slot((long) cells[ORIGIN][row]) == 1)) {
                return finer;
            }
        }
        return new ForecastAxis(times, isCounter);
    }

    private long[] origins(ForecastAxis axis, long[] times) {
        if (columns.origin < 0) {
            return IntStream.range(0, size)
                    .mapToLong(row -> times[row] - (long) cells[ORIGIN][row])
                    .toArray();
        }
        Map<Long, Long> slots = new HashMap<>();
        for (int row = 0; row < size; row++) {
            long origin = (long) cells[ORIGIN][row];
            slots.put(origin, Math.min(slots.computeIfAbsent(origin, axis::slotAt), times[row] - 1));
        }
        return column(ORIGIN).map(origin -> slots.getOrDefault(origin, 0L)).toArray();
    }

    /** Forecasts of months that are made every week have several origins in one step. */
    private int[] latestOfEachStep(long[] origins, Consumer<String> notes) {
        Map<Long, Double> latest = new HashMap<>();
        for (int row = 0; row < size; row++) {
            latest.merge(origins[row], cells[ORIGIN][row], Math::max);
        }
        int[] rows = IntStream.range(0, size)
                .filter(row -> columns.origin < 0 || cells[ORIGIN][row] == latest.getOrDefault(origins[row], 0.0))
                .toArray();
        if (rows.length < size) {
            notes.accept("left out " + Words.count(size - rows.length, "row")
                    + " whose forecasts were replaced by later ones from the same period");
        }
        return rows;
    }

    private double[] actualValues(long[] times, long first, int length) {
        double[] values = new double[length];
        int[] sources = new int[length];
        Arrays.fill(values, Double.NaN);
        for (int row = 0; row < size; row++) {
            int t = (int) (times[row] - first);
            double value = cells[ACTUAL][row];
            if (Math.abs(value - values[t]) > ROUNDING * Math.abs(value)) {
                throw new ResiduaException("line " + line(row) + " has the actual value " + Words.number(value)
                        + ", but line " + line(sources[t]) + " has " + Words.number(values[t]) + " for the same time");
            }
            if (Double.isNaN(values[t])) {
                values[t] = value;
                sources[t] = row;
            }
        }
        return values;
    }

    private record Place(long time, long origin) {}
}
