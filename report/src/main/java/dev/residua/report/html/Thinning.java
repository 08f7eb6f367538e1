package dev.residua.report.html;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.series.TimeSeries;
import dev.residua.report.document.Block.Figure;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Chooses the few points of a long sequence that draw the same picture as all of them. */
public final class Thinning {
    private Thinning() {}

    /** Returns the figure cut into {@code runs} stretches. Of its series it keeps the name and dates alone. */
    public static Figure of(Figure figure, int runs) {
        Chart chart = figure.chart();
        Chart.Builder thin = Chart.builder(chart.id(), chart.title()).guide(chart.guide());
        if (chart.isOverTime()) {
            thin.overTime(chart.yLabel());
        }
        thin.axes(chart.xLabel(), chart.yLabel());
        chart.layers().forEach(layer -> thin.layer(of(layer, runs)));
        chart.markers().forEach(marker -> thin.marker(marker.x(), marker.label()));
        TimeSeries undated = TimeSeries.of(0).withName(figure.series().name());
        return new Figure(
                thin.build(),
                figure.series().timeline().map(undated::withTimeline).orElse(undated));
    }

    private static Layer of(Layer layer, int runs) {
        int[] kept = layer.kind() == Layer.Kind.BAND ? keep(runs, layer.y(), layer.upper()) : keep(runs, layer.y());
        double[] x = pick(layer.x(), kept);
        double[] y = pick(layer.y(), kept);
        return switch (layer.kind()) {
            case LINE -> Layer.line(layer.name(), x, y);
            case POINTS -> Layer.points(layer.name(), x, y);
            case BARS -> Layer.bars(layer.name(), x, y);
            case REFERENCE -> Layer.reference(layer.name(), x, y);
            case BAND -> Layer.band(layer.name(), x, y, pick(layer.upper(), kept));
        };
    }

    private static double[] pick(double[] values, int[] kept) {
        return Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    }

    /**
     * Returns the indices to draw, in order. The sequence is cut into {@code runs} stretches, and each keeps its least
     * and greatest value, or one gap if it has no values; both ends are kept too. An index kept for one array is kept
     * for all, so that the two limits of a band share their x values.
     */
    private static int[] keep(int runs, double[]... values) {
        int length = values[0].length;
        if (length <= 2 * runs) {
            return IntStream.range(0, length).toArray();
        }
        BitSet kept = new BitSet(length);
        kept.set(0);
        kept.set(length - 1);
        for (double[] y : values) {
            for (int run = 0; run < runs; run++) {
                int from = (int) ((long) run * length / runs);
                int to = (int) ((run + 1L) * length / runs);
                int least = from;
                int greatest = from;
                for (int i = from; i < to; i++) {
                    if (Double.isFinite(y[i])) {
                        least = y[i] < y[least] || !Double.isFinite(y[least]) ? i : least;
                        greatest = y[i] > y[greatest] || !Double.isFinite(y[greatest]) ? i : greatest;
                    }
                }
                kept.set(least);
                kept.set(greatest);
            }
        }
        return kept.stream().toArray();
    }
}
