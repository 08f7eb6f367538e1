package dev.residua.forecast.backtest;

import dev.residua.core.check.CheckResult;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.Backtest;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The table and the charts of a backtest's intervals. */
final class CoverageExhibits {
    private CoverageExhibits() {}

    static double coverage(Interval interval, int[] rows) {
        return Panel.mean(rows, i -> interval.misses(i) ? 0 : 1);
    }

    static CheckResult.Builder addTo(CheckResult.Builder result, Panel panel, List<Interval> intervals) {
        Table.Builder table = Table.builder("coverage-by-horizon", "Coverage by horizon")
                .guide("Multiplying the width of the intervals by the factor would have given the stated coverage.")
                .column("level", "Stated, %")
                .column("horizon", "Horizon")
                .column("coverage", "Held, %")
                .column("factor", "Factor");
        Chart.Builder chart = Chart.builder("coverage-by-horizon", "Coverage by horizon")
                .guide("Sound intervals stay near the level that they state.")
                .axes("horizon", "values held, %");
        for (Interval interval : intervals) {
            List<Horizons> ranges = Horizons.shown(panel, panel.where(interval::isGiven));
            double[] x = Horizons.middles(ranges);
            double[] held = new double[x.length];
            double[] stated = new double[x.length];
            Arrays.fill(stated, 100 * interval.level());
            for (int k = 0; k < x.length; k++) {
                int[] rows = ranges.get(k).rows();
                held[k] = 100 * coverage(interval, rows);
                table.row(Double.valueOf(interval.percent()), ranges.get(k).label(), held[k], interval.factor(rows));
            }
            chart.layer(Layer.reference("stated " + interval.percent() + "%", x, stated))
                    .layer(Layer.line(interval.percent() + "% intervals", x, held));
        }
        return result.table(table.build())
                .chart(chart.build())
                .chart(histogram(panel, intervals.get(intervals.size() - 1)));
    }

    /** The bins are those between the quantiles, since nothing is known of the distribution within them. */
    private static Chart histogram(Panel panel, Interval widest) {
        double[] probabilities = panel.backtests().get(0).probabilities();
        int bins = probabilities.length + 1;
        double[] edges = new double[bins + 1];
        System.arraycopy(probabilities, 0, edges, 1, probabilities.length);
        edges[bins] = 1;
        double[] densities = new double[bins];
        int[] complete = panel.where(i -> widest.isGiven(i)
                && IntStream.range(0, probabilities.length)
                        .noneMatch(k -> Double.isNaN(panel.backtest(i).quantile(panel.row(i), k))));
        for (int i : complete) {
            Backtest backtest = panel.backtest(i);
            int first = 0;
            int last = 0;
            for (int k = 0; k < probabilities.length; k++) {
                first += backtest.quantile(panel.row(i), k) < panel.outcome(i) ? 1 : 0;
                last += backtest.quantile(panel.row(i), k) <= panel.outcome(i) ? 1 : 0;
            }
            // A value that equals some quantiles is spread evenly over the bins that they bound.
            for (int bin = first; bin <= last; bin++) {
                densities[bin] += 1 / (edges[last + 1] - edges[first]) / complete.length;
            }
        }
        double[] x = IntStream.range(0, 2 * bins)
                .mapToDouble(k -> edges[(k + 1) / 2])
                .toArray();
        double[] y =
                IntStream.range(0, 2 * bins).mapToDouble(k -> densities[k / 2]).toArray();
        return Chart.builder("pit", "Where the values fell among the quantiles (PIT histogram)")
                .guide("Sound quantiles give a flat top at 1. High ends mean narrow intervals, and a slope means bias.")
                .axes("forecast probability", "observed over expected")
                .layer(Layer.band("", x, new double[x.length], y))
                .layer(Layer.line("observed", x, y))
                .layer(Layer.reference("expected", new double[] {0, 1}, new double[] {1, 1}))
                .build();
    }
}
