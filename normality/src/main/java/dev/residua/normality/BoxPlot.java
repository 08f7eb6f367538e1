package dev.residua.normality;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Table;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Tukey's box plot of standardised residuals, lying on its side. Quartiles are interpolated as R's are by default. */
final class BoxPlot {
    private static final double WHISKER_IN_BOXES = 1.5;
    private static final int MOST_POINTS_A_SIDE = 200;

    private final double[] sorted;
    private final double lowerQuartile;
    private final double median;
    private final double upperQuartile;
    private final int firstInside;
    private final int lastInside;

    BoxPlot(double[] sorted) {
        this.sorted = sorted;
        lowerQuartile = quantile(0.25);
        median = quantile(0.5);
        upperQuartile = quantile(0.75);
        double reach = WHISKER_IN_BOXES * (upperQuartile - lowerQuartile);
        int first = 0;
        while (sorted[first] < lowerQuartile - reach) {
            first++;
        }
        int last = sorted.length - 1;
        while (sorted[last] > upperQuartile + reach) {
            last--;
        }
        firstInside = first;
        lastInside = last;
    }

    Chart chart() {
        double[] beyond = DoubleStream.concat(spread(0, firstInside), spread(lastInside + 1, sorted.length))
                .toArray();
        Chart.Builder chart = Chart.builder("box-plot", "Box plot")
                .guide("Both halves should look alike, with about 1 residual in 140 beyond the whiskers.")
                .axes(Family.STANDARDISED, "")
                .layer(Layer.band("Middle half", pair(lowerQuartile, upperQuartile), pair(-1, -1), pair(1, 1)))
                .layer(Layer.line("Whiskers", pair(sorted[firstInside], sorted[lastInside]), pair(0, 0)))
                .marker(median, "median");
        if (beyond.length > 0) {
            chart.layer(Layer.points("Beyond the whiskers", beyond, new double[beyond.length]));
        }
        return chart.build();
    }

    /** Returns the five-number summary in the residuals' own units. */
    Table table(double mean, double deviation) {
        return Table.builder("quartiles", "Quartiles of the residuals")
                .guide("The median should be near 0, and the two quartiles about equally far from it, as should the"
                        + " two extremes.")
                .column("minimum", "Minimum")
                .column("lowerQuartile", "Lower quartile")
                .column("median", "Median")
                .column("upperQuartile", "Upper quartile")
                .column("maximum", "Maximum")
                .column("beyondWhiskers", "Beyond the whiskers")
                .row(
                        mean + deviation * sorted[0],
                        mean + deviation * lowerQuartile,
                        mean + deviation * median,
                        mean + deviation * upperQuartile,
                        mean + deviation * sorted[sorted.length - 1],
                        firstInside + sorted.length - 1 - lastInside)
                .build();
    }

    /** Returns the values of a range of ranks or, if they are many, an even selection that keeps both ends. */
    private DoubleStream spread(int from, int to) {
        int shown = Math.min(to - from, MOST_POINTS_A_SIDE);
        return IntStream.range(0, shown)
                .mapToDouble(j -> sorted[from + (int) (j * (to - from - 1L) / Math.max(1, shown - 1))]);
    }

    private double quantile(double share) {
        double rank = share * (sorted.length - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
    }

    private static double[] pair(double first, double second) {
        return new double[] {first, second};
    }
}
