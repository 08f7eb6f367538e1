package dev.residua.report.outline;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.series.Backtest;
import dev.residua.report.document.Block;
import dev.residua.report.document.Block.Figure;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A backtest's forecasts, drawn over the values that came true. */
public final class BacktestCharts {
    private BacktestCharts() {}

    /** Draws the freshest forecast of each time and, if they differ, the one that looked furthest ahead. */
    static List<Block> of(Backtest backtest) {
        int[] earliest = rowAtEachTime(backtest, false);
        return Arrays.equals(earliest, rowAtEachTime(backtest, true))
                ? List.of(latest(backtest))
                : List.of(
                        latest(backtest),
                        figure(backtest, earliest, "earliest-forecasts", "The earliest forecast of each value"));
    }

    public static Figure latest(Backtest backtest) {
        return figure(backtest, rowAtEachTime(backtest, true), "forecasts", "The latest forecast of each value");
    }

    static Figure errors(Backtest backtest) {
        int[] rowAt = rowAtEachTime(backtest, true);
        int[] times =
                IntStream.range(0, rowAt.length).filter(t -> rowAt[t] >= 0).toArray();
        Chart chart = Chart.builder("errors", "The error of the latest forecast of each value")
                .guide("The bars should fall on either side of zero, with no long runs and no repeating pattern.")
                .overTime("Value less forecast")
                .layer(Layer.bars(
                        "Error", Arrays.stream(times).asDoubleStream().toArray(), along(times, rowAt, backtest::error)))
                .build();
        return new Figure(chart, backtest.actual());
    }

    /** Returns the latest or the earliest row that forecasts each time, or −1 where none does. */
    private static int[] rowAtEachTime(Backtest backtest, boolean latest) {
        int[] rowAt = new int[backtest.actual().length()];
        Arrays.fill(rowAt, -1);
        for (int row = 0; row < backtest.size(); row++) {
            int time = backtest.origin(row) + backtest.horizon(row);
            if (latest || rowAt[time] < 0) {
                rowAt[time] = row;
            }
        }
        return rowAt;
    }

    private static Figure figure(Backtest backtest, int[] rowAt, String id, String title) {
        // As much of the past is shown as was forecast.
        int from = Math.max(0, 2 * backtest.origin(0) - rowAt.length);
        int[] times = IntStream.range(from, rowAt.length).toArray();
        double[] x = Layer.sequence(from, times.length);
        Chart.Builder chart = Chart.builder(id, title)
                .guide("If the forecasts are sound, the values scatter about them with no long runs on one side.")
                .overTime("");
        double[] probabilities = backtest.probabilities();
        int last = probabilities.length - 1;
        if (last > 0) {
            chart.layer(Layer.band(
                    Numbers.format(100 * (probabilities[last] - probabilities[0])) + "% interval",
                    x,
                    along(times, rowAt, row -> backtest.quantile(row, 0)),
                    along(times, rowAt, row -> backtest.quantile(row, last))));
        }
        chart.layer(Layer.line(
                        "Observed", x, Arrays.copyOfRange(backtest.actual().values(), from, rowAt.length)))
                .layer(Layer.line(backtest.model(), x, along(times, rowAt, backtest::forecast)));
        return new Figure(chart.build(), backtest.actual());
    }

    private static double[] along(int[] times, int[] rowAt, IntToDoubleFunction ofRow) {
        return Arrays.stream(times)
                .mapToDouble(t -> rowAt[t] < 0 ? Double.NaN : ofRow.applyAsDouble(rowAt[t]))
                .toArray();
    }
}
