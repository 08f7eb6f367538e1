package dev.residua.report.html;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.series.Timeline;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Printable;
import dev.residua.report.document.Words;
import dev.residua.report.json.JsonObject;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A chart as {@code charts.js} reads it: thinned, and with dates as seconds since 1970 in UTC. */
final class ChartData {
    /** A long series is thinned to this many stretches: more than a chart has pixels, so it looks the same. */
    private static final int RUNS = 1500;

    private ChartData() {}

    static JsonObject of(Figure figure) {
        Chart chart = figure.chart();
        Optional<Timeline> dates = figure.series().timeline().filter(timeline -> chart.isOverTime());
        DoubleUnaryOperator place = dates.<DoubleUnaryOperator>map(timeline -> index -> seconds(timeline, index))
                .orElse(x -> chart.isOverTime() ? x + 1 : x);
        return new JsonObject()
                .put("frequency", dates.map(timeline -> Words.of(timeline.frequency())))
                .put("xLabel", chart.isOverTime() && dates.isEmpty() ? "Position" : Printable.of(chart.xLabel()))
                .put("yLabel", Printable.of(chart.yLabel()))
                .putEach("layers", chart.layers(), layer -> layer(layer, place))
                .putEach(
                        "markers",
                        chart.markers(),
                        marker -> new JsonObject()
                                .put("x", place.applyAsDouble(marker.x()))
                                .put("label", Printable.of(marker.label())));
    }

    private static double seconds(Timeline timeline, double index) {
        int whole = (int) Math.floor(index);
        double start = timeline.dateTime(whole).toEpochSecond(ZoneOffset.UTC);
        return start + (index - whole) * (timeline.dateTime(whole + 1).toEpochSecond(ZoneOffset.UTC) - start);
    }

    private static JsonObject layer(Layer layer, DoubleUnaryOperator place) {
        double[] x = layer.x();
        double[] y = layer.y();
        double[] upper = layer.upper();
        boolean band = layer.kind() == Layer.Kind.BAND;
        int[] kept = band ? Thinning.keep(RUNS, y, upper) : Thinning.keep(RUNS, y);
        JsonObject json = new JsonObject()
                .put("kind", Words.of(layer.kind()))
                .put("name", Printable.of(layer.name()))
                .put("x", pick(x, kept, place))
                .put("y", pick(y, kept, value -> value));
        return band ? json.put("upper", pick(upper, kept, value -> value)) : json;
    }

    private static double[] pick(double[] values, int[] kept, DoubleUnaryOperator change) {
        return Arrays.stream(kept)
                .mapToDouble(i -> change.applyAsDouble(values[i]))
                .toArray();
    }
}
