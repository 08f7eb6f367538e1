package dev.residua.heteroscedasticity;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Variance;
import dev.residua.core.series.TimeSeries;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Inclán and Tiao's (1994) test for a change in variance at an unknown date: √(n/2) max|C<sub>k</sub>/C<sub>n</sub> −
 * k/n|, where C<sub>k</sub> is the sum of the first k squared residuals.
 *
 * <p>The p-value is from Kolmogorov's distribution, after adding 0.8/√n for the steps in which the sum moves. The
 * value {@code index} is the 1-based position of the first residual after the change.
 *
 * @since 1.0
 */
public final class CusumOfSquares implements DiagnosticCheck {
    private static final double STEP_CORRECTION = 0.8;
    private static final int MAX_POINTS = 500;
    private static final CheckInfo INFO = CheckInfo.builder(
                    "cusum-of-squares", "heteroscedasticity", "CUSUM of squares")
            .nullHypothesis("The variance of the residuals is the same at every date.")
            .explanation("Adds up the squared residuals through time. With a steady variance the sum grows evenly, and"
                    + " its distance from an even pace stays near zero. A sharp peak or trough marks the date at"
                    + " which the variance changed. Find out what happened then, such as a new way of measuring, and"
                    + " let the variance change there, with --variance break[DATE]. One large outlier also makes a"
                    + " jump.")
            .citation("Inclán and Tiao (1994)")
            .role(Role.ASSUMPTION)
            .weight(0.4)
            .suitsForecastErrors()
            .minimumResiduals(20)
            .build();

    /** Creates the check. */
    public CusumOfSquares() {}

    /** Returns the check with its default settings. */
    public static CusumOfSquares withDefaults() {
        return new CusumOfSquares();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        Squares squares = Squares.of(context);
        int n = context.n();
        double[] path = path(squares.values);
        int before = farthest(path) + 1;
        double statistic = Math.abs(path[before - 1]);
        double correction = STEP_CORRECTION / Math.sqrt(n);
        double early = squares.mean(0, before);
        double late = squares.mean(before, n);
        int index = squares.indices[before];
        TimeSeries series = context.residuals().asSeries();
        String change = late > early ? "rise" : "fall";
        double limit = Math.sqrt(-Math.log(context.alpha() / 2) / 2) - correction;
        CheckResult.Builder result = CheckResult.builder(
                        "The likeliest change in variance is a " + change + " at " + series.describe(index) + ".")
                .statistic(statistic)
                .pValue(Tails.kolmogorov(statistic + correction))
                .value("index", index + 1)
                .value("varianceRatio", early > Squares.NEGLIGIBLE ? late / early : Double.NaN)
                .chart(chart(path, squares.indices, before - 1, limit)
                        .marker(index, series.label(index))
                        .build());
        return Remedies.offer(
                result,
                context,
                Variance.Kind.BREAK,
                Remedy.of(
                        Cause.CHANGING_VARIANCE,
                        "The variance " + change + "s at " + series.describe(index)
                                + ". Fit the model to the data from then on."));
    }

    @Override
    public double discrepancy(CheckContext context) {
        double[] path = path(Squares.of(context).values);
        double statistic = path[farthest(path)];
        return statistic * statistic;
    }

    private static double[] path(double[] squares) {
        double[] path = new double[squares.length];
        double scale = 1 / Math.sqrt(2.0 * squares.length);
        double sum = 0;
        for (int i = 0; i < path.length; i++) {
            sum += squares[i] - 1;
            path[i] = scale * sum;
        }
        return path;
    }

    private static int farthest(double[] path) {
        int farthest = 0;
        double largest = 0;
        for (int i = 0; i < path.length - 1; i++) {
            if (Math.abs(path[i]) > largest) {
                largest = Math.abs(path[i]);
                farthest = i;
            }
        }
        return farthest;
    }

    private static Chart.Builder chart(double[] path, int[] indices, int farthest, double limit) {
        int stride = 1 + (path.length - 1) / MAX_POINTS;
        int[] shown = IntStream.range(0, path.length)
                .filter(i -> i % stride == 0 || i == farthest || i == path.length - 1)
                .toArray();
        double[] ends = {indices[0], indices[indices.length - 1]};
        return Chart.builder("cusum-of-squares", "Cumulative sum of squared residuals")
                .guide("The curve should stay inside the band; a sharp turn outside it dates a change in variance.")
                .overTime("Distance from an even pace")
                .layer(Layer.band("Limits", ends, new double[] {-limit, -limit}, new double[] {limit, limit}))
                .layer(Layer.line(
                        "Cumulative sum",
                        Arrays.stream(shown).mapToDouble(i -> indices[i]).toArray(),
                        Arrays.stream(shown).mapToDouble(i -> path[i]).toArray()));
    }
}
