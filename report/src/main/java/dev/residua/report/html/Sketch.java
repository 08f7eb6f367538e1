package dev.residua.report.html;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.report.document.Block.Figure;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.DoubleStream;

/**
 * A chart over time as {@code batch.js} reads it, in about one character a point, so that a page can hold ten thousand.
 *
 * <p>Its parts are separated by spaces: the first and last date, the least and greatest value, the number of slots
 * across, and then the layers. A layer is a letter for its kind, its first slot, a colon, and a character for each slot.
 */
public final class Sketch {
    private static final int MOST_SLOTS = 120;
    private static final String HEIGHTS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    /** A line breaks at a gap, and passes over a slot for which its layer has no point. */
    private static final char GAP = '.';

    private static final char NO_POINT = '_';

    private final long first;
    private final long last;
    private final int slots;
    private final DoubleSummaryStatistics range;

    private Sketch(List<Layer> layers) {
        DoubleSummaryStatistics across = layers.stream()
                .flatMapToDouble(layer -> Arrays.stream(layer.x()))
                .summaryStatistics();
        first = Math.round(across.getMin());
        last = Math.round(across.getMax());
        slots = (int) Math.min(MOST_SLOTS, last - first + 1);
        range = layers.stream()
                .flatMapToDouble(layer -> DoubleStream.concat(Arrays.stream(layer.y()), Arrays.stream(layer.upper())))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** Returns the chart's lines, its points and its first band; or empty text if they have no values. */
    public static String of(Figure figure) {
        List<Layer> layers = drawn(figure.chart());
        Sketch sketch = new Sketch(layers);
        if (sketch.range.getCount() == 0) {
            return "";
        }
        StringJoiner text = new StringJoiner(" ")
                .add(figure.series().label((int) sketch.first))
                .add(figure.series().label((int) sketch.last))
                .add(Numbers.format(sketch.range.getMin()))
                .add(Numbers.format(sketch.range.getMax()))
                .add(Integer.toString(sketch.slots));
        for (Layer layer : layers) {
            switch (layer.kind()) {
                case BAND ->
                    text.add(sketch.line('b', layer.x(), layer.y())).add(sketch.line('u', layer.x(), layer.upper()));
                case POINTS -> sketch.addPoints(layer, text);
                default -> text.add(sketch.line('l', layer.x(), layer.y()));
            }
        }
        return text.toString();
    }

    private static List<Layer> drawn(Chart chart) {
        List<Layer> widestBand = chart.layers().stream()
                .filter(layer -> layer.kind() == Layer.Kind.BAND)
                .limit(1)
                .toList();
        return chart.layers().stream()
                .filter(layer -> layer.kind() == Layer.Kind.LINE
                        || layer.kind() == Layer.Kind.POINTS
                        || widestBand.contains(layer))
                .filter(layer -> layer.x().length > 0)
                .toList();
    }

    /** In a long series each pair of slots has the least and the greatest value of a stretch, so no spike is lost. */
    private String line(char kind, double[] x, double[] y) {
        char[] heights = new char[slots];
        Arrays.fill(heights, NO_POINT);
        int width = slots == last - first + 1 ? 1 : 2;
        int from = 0;
        while (from < x.length) {
            int stretch = slot(x[from]) / width;
            int least = from;
            int greatest = from;
            for (; from < x.length && slot(x[from]) / width == stretch; from++) {
                if (Double.isFinite(y[from])) {
                    least = y[from] < y[least] || !Double.isFinite(y[least]) ? from : least;
                    greatest = y[from] > y[greatest] || !Double.isFinite(y[greatest]) ? from : greatest;
                }
            }
            heights[stretch * width] = height(y[Math.min(least, greatest)]);
            heights[stretch * width + width - 1] = height(y[Math.max(least, greatest)]);
        }
        int start = slot(x[0]) / width * width;
        int end = (slot(x[x.length - 1]) / width + 1) * width;
        return kind + Integer.toString(start) + ":" + new String(heights, start, end - start);
    }

    private void addPoints(Layer layer, StringJoiner text) {
        double[] x = layer.x();
        double[] y = layer.y();
        for (int i = 0; i < x.length; i++) {
            if (i == 0 || slot(x[i]) != slot(x[i - 1])) {
                text.add("p" + slot(x[i]) + ":" + height(y[i]));
            }
        }
    }

    private int slot(double x) {
        return (int) ((Math.round(x) - first) * slots / (last - first + 1));
    }

    private char height(double y) {
        if (!Double.isFinite(y)) {
            return GAP;
        }
        double share = (y - range.getMin()) / (range.getMax() - range.getMin());
        return HEIGHTS.charAt((int) Math.round((Double.isFinite(share) ? share : 0.5) * (HEIGHTS.length() - 1)));
    }
}
