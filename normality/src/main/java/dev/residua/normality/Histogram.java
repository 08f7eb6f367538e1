package dev.residua.normality;

import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import java.util.Arrays;

/** The histogram of standardised residuals, with the counts that a normal distribution would give. */
final class Histogram {
    private static final int MOST_BINS = 60;
    private static final int CURVE_POINTS = 61;
    private static final double CURVE_REACH = 3.6;

    private Histogram() {}

    static Chart of(double[] sorted) {
        int n = sorted.length;
        // Scott's rule, widened where outliers would leave a long row of empty bins.
        double width = Math.max(3.49 / Math.cbrt(n), (sorted[n - 1] - sorted[0]) / (MOST_BINS - 1));
        long first = Math.round(sorted[0] / width);
        double[] counts = new double[(int) (Math.round(sorted[n - 1] / width) - first) + 1];
        for (double value : sorted) {
            counts[(int) (Math.round(value / width) - first)]++;
        }
        double[] centres = new double[counts.length];
        Arrays.setAll(centres, bin -> (first + bin) * width);
        double[] x = new double[CURVE_POINTS];
        Arrays.setAll(x, i -> CURVE_REACH * (2.0 * i / (CURVE_POINTS - 1) - 1));
        double[] expected = new double[CURVE_POINTS];
        Arrays.setAll(expected, i -> n * (below(x[i] + width / 2) - below(x[i] - width / 2)));
        return Chart.builder("histogram", "Histogram")
                .guide("The bars should form one symmetric hump near the curve, with none far from the rest.")
                .axes(Family.STANDARDISED, "Count")
                .layer(Layer.bars("Residuals", centres, counts))
                .layer(Layer.reference("Normal", x, expected))
                .build();
    }

    private static double below(double z) {
        return Math.exp(LogNormalTail.at(-z));
    }
}
