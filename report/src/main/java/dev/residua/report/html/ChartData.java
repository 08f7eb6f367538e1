package dev.residua.report.html;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.series.Timeline;
import dev.residua.report.document.Block.Figure;
import dev.residua.report.document.Printable;
import dev.residua.report.document.Words;
import dev.residua.report.json.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A chart as {@code charts.js} reads it: thinned, and with dates as seconds since 1970 in UTC. */
final class ChartData {
    /** A long series is thinned to this many stretches: more than a chart has pixels, so it looks the same. */
    private static final int RUNS = 1500;

    private static final int DIGITS = 6;

    private ChartData() {}

    static JsonObject of(Figure figure) {
        Chart chart = Thinning.of(figure, RUNS).chart();
        Optional<Timeline> dates = figure.series().timeline().filter(timeline -> chart.isOverTime());
        DoubleUnaryOperator place = dates.<DoubleUnaryOperator>map(timeline -> index -> seconds(timeline, index))
                .orElse(x -> chart.isOverTime() ? x + 1 : x);
        // The heading names the series better than a column called "value" does.
        String yLabel = chart.yLabel().equals(figure.series().name()) ? "" : chart.yLabel();
        return new JsonObject()
                .put("frequency", dates.map(timeline -> Words.of(timeline.frequency())))
                .put("xLabel", chart.isOverTime() && dates.isEmpty() ? "Position" : Printable.of(chart.xLabel()))
                .put("yLabel", Printable.of(yLabel))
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
        JsonObject json = new JsonObject()
                .put("kind", Words.of(layer.kind()))
                .put("name", Printable.of(layer.name()))
                .put("x", Arrays.stream(layer.x()).map(place).toArray())
                .put("y", shortened(layer.y()));
        return layer.kind() == Layer.Kind.BAND ? json.put("upper", shortened(layer.upper())) : json;
    }

    /** Drops the digits that are too small to see or to read, which are half of a page's size. */
    private static double[] shortened(double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double spread = range.getMax() - range.getMin();
        if (!Double.isFinite(spread) || spread == 0) {
            return values;
        }
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? shortened(value, spread) : value)
                .toArray();
    }

    /** A series far from zero needs more digits than others for its movements to show. */
    private static double shortened(double value, double spread) {
        int digits = DIGITS + (int) Math.log10(Math.max(1, Math.abs(value) / spread));
        return value == Math.rint(value)
                ? value
                : new BigDecimal(value).round(new MathContext(digits)).doubleValue();
    }
}
