package dev.residua.forecast;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Summary;
import dev.residua.core.exhibit.Table;
import dev.residua.core.series.TimeSeries;
import dev.residua.forecast.NewValues.Value;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Lays out a monitor's new values and revisions as tables and charts. */
record MonitorSheet(NewValues judged, Revisions revisions) {
    private static final int FEWEST_PAST_VALUES_SHOWN = 24;

    Summary.Builder addTo(Summary.Builder summary) {
        summary.table(newValues());
        if (!revisions.all.isEmpty()) {
            summary.table(revised());
        }
        return judged.values.isEmpty() ? summary : summary.chart(valueChart()).chart(scoreChart());
    }

    private Table newValues() {
        Table.Builder table = Table.builder("new-values", "New values")
                .column("time", "Time")
                .column("value", "Value")
                .column("forecast", "Forecast")
                .column("lower", "Lower limit")
                .column("upper", "Upper limit")
                .column("score", "Score")
                .column("unusual", "Unusual");
        TimeSeries series = judged.series;
        judged.values.forEach(each -> table.row(
                series.label(each.index()),
                series.value(each.index()),
                each.forecast(),
                each.lower(),
                each.upper(),
                each.score(),
                each.unusual()));
        return table.build();
    }

    private Table revised() {
        Table.Builder table = Table.builder("revisions", "Revised values")
                .column("time", "Time")
                .column("was", "Was")
                .column("now", "Now")
                .column("size", "Standard deviations");
        revisions.all.forEach(
                each -> table.row(judged.series.label(each.index()), each.was(), each.now(), each.size()));
        return table.build();
    }

    private Chart valueChart() {
        TimeSeries series = judged.series;
        int from = Math.max(0, judged.fitEnd - Math.max(FEWEST_PAST_VALUES_SHOWN, 2 * series.period()));
        double[] times = column(judged.values, Value::index);
        Chart.Builder chart = Chart.builder("monitor", "New values and their forecasts")
                .guide("Each new value should lie within its limits, on either side of its forecast.")
                .overTime(series.name())
                .marker(judged.fitEnd - 1.0, "fitted to here")
                .layer(limits(Value::lower, Value::upper))
                .layer(Layer.line(
                        "Observed",
                        Layer.sequence(from, series.length() - from),
                        Arrays.copyOfRange(series.values(), from, series.length())))
                .layer(Layer.reference("Forecast", times, column(judged.values, Value::forecast)));
        List<Value> unusual = judged.values.stream().filter(Value::unusual).toList();
        if (!unusual.isEmpty()) {
            chart.layer(Layer.points(
                    "Unusual", column(unusual, Value::index), column(unusual, each -> series.value(each.index()))));
        }
        return chart.build();
    }

    private Chart scoreChart() {
        double[] times = column(judged.values, Value::index);
        return Chart.builder("scores", "Forecast errors")
                .guide("The errors should stay within the band, change sides, and keep their size.")
                .overTime("Score")
                .layer(limits(each -> -judged.limit, each -> judged.limit))
                .layer(Layer.bars("Score", times, column(judged.values, Value::score)))
                .build();
    }

    /** A band at one time would have no width, so a single value's reaches a little to either side. */
    private Layer limits(ToDoubleFunction<Value> lower, ToDoubleFunction<Value> upper) {
        List<Value> values = judged.values;
        Value first = values.get(0);
        List<Value> shown = values.size() == 1 ? List.of(first, first) : values;
        double[] times = values.size() == 1
                ? new double[] {first.index() - 0.4, first.index() + 0.4}
                : column(values, Value::index);
        return Layer.band("Limits", times, column(shown, lower), column(shown, upper));
    }

    private static double[] column(List<Value> values, ToDoubleFunction<Value> part) {
        return values.stream()
                .mapToDouble(part)
                .map(each -> Double.isFinite(each) ? each : Double.NaN)
                .toArray();
    }
}
