package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Tails;
import java.util.Arrays;

/**
 * Draws the standardised residuals against the normal quantiles at Blom's positions pᵢ = (i − 3/8)/(n + 1/4), within
 * Lilliefors's 95% band Φ⁻¹(pᵢ ± 0.886/√n), and adds a histogram and a box plot. It describes and does not test. Of more
 * than 1,000 residuals the plot shows both ends in full and an even selection between them.
 *
 * @since 1.0
 */
public final class NormalPlot implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("normal-plot", "Normal plot")
            .explanation(
                    "Plots the residuals, in order of size, against the values that a normal distribution would give. Normal residuals follow the straight line. Ends that curl away in opposite directions mean heavy or light tails, one arc means skewness, and a lone point far off is an outlier. The band is wide at the ends, so staying within it proves little. The histogram and the box plot show the same shape in other ways.")
            .citation("Blom (1958); Lilliefors (1967); Hipel and McLeod (1994), section 7.4.3")
            .role(Role.ADVISORY)
            .build();

    private static final double LILLIEFORS_95 = 0.886;
    private static final int MOST_POINTS = 1000;
    private static final int KEPT_AT_EACH_END = 200;

    /** Creates the check. */
    public NormalPlot() {}

    /** Returns the check, which has no options. */
    public static NormalPlot withDefaults() {
        return new NormalPlot();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        return Family.onStatedDistribution(context, this::test);
    }

    private CheckResult test(CheckContext context) {
        double[] sorted = context.sortedStandardized();
        int n = sorted.length;
        double shrink = Math.sqrt((n - 1.0) / n);
        Arrays.setAll(sorted, i -> shrink * sorted[i]);
        int outside = 0;
        for (int i = 0; i < n; i++) {
            double probability = Math.exp(LogNormalTail.at(-sorted[i]));
            outside += Math.abs(probability - NormalScores.position(i, n)) > halfWidth(n) ? 1 : 0;
        }
        BoxPlot box = new BoxPlot(sorted);
        String count = outside == 0 ? "None" : Integer.toString(outside);
        return CheckResult.builder(count + " of the " + n + " residuals " + (outside > 1 ? "lie" : "lies")
                        + " outside the 95% band of the normal plot.")
                .value("outsideBand", outside)
                .chart(plot(sorted))
                .chart(Histogram.of(sorted))
                .chart(box.chart())
                .table(box.table(context.mean(), context.standardDeviation() / shrink))
                .build();
    }

    private static Chart plot(double[] sorted) {
        int n = sorted.length;
        int shown = Math.min(n, MOST_POINTS);
        double[] expected = new double[shown];
        double[] observed = new double[shown];
        double[] lower = new double[shown];
        double[] upper = new double[shown];
        // Near its ends the band is unbounded on one side, and is cut at the edge of the plot.
        double reach = -Tails.normalQuantile(NormalScores.position(0, n));
        double bottom = Math.min(sorted[0], -reach);
        double top = Math.max(sorted[n - 1], reach);
        for (int j = 0; j < shown; j++) {
            int i = rankShown(j, n);
            double position = NormalScores.position(i, n);
            expected[j] = Tails.normalQuantile(position);
            observed[j] = sorted[i];
            lower[j] = Math.max(bottom, Tails.normalQuantile(Math.max(0, position - halfWidth(n))));
            upper[j] = Math.min(top, Tails.normalQuantile(Math.min(1, position + halfWidth(n))));
        }
        double[] diagonal = {-reach, reach};
        return Chart.builder("normal-plot", "Normal plot")
                .guide("The points should follow the line and stay within the band.")
                .axes("Normal quantile", Family.STANDARDISED)
                .layer(Layer.band("95% band", expected, lower, upper))
                .layer(Layer.reference("Normal", diagonal, diagonal))
                .layer(Layer.points("Residuals", expected, observed))
                .build();
    }

    private static int rankShown(int j, int n) {
        if (n <= MOST_POINTS || j < KEPT_AT_EACH_END) {
            return j;
        }
        if (j >= MOST_POINTS - KEPT_AT_EACH_END) {
            return n - MOST_POINTS + j;
        }
        // Even on the axis and not by rank, which would leave the stretch next to each end bare.
        double edge = Tails.normalQuantile(NormalScores.position(KEPT_AT_EACH_END, n));
        double share = (j - KEPT_AT_EACH_END) / (MOST_POINTS - 2.0 * KEPT_AT_EACH_END - 1);
        return (int) (n * Tails.normal(edge * (2 * share - 1)));
    }

    private static double halfWidth(int n) {
        return LILLIEFORS_95 / Math.sqrt(n);
    }
}
