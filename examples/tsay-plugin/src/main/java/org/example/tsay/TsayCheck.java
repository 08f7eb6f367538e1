package org.example.tsay;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LeastSquares;
import dev.residua.core.math.Tails;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Tsay's F test: do the squares and the product of the last two residuals help to predict the next? */
public final class TsayCheck implements DiagnosticCheck {
    private static final int MINIMUM = 20;
    private static final CheckInfo INFO = CheckInfo.builder("tsay", "nonlinearity", "Tsay's test for non-linearity")
            .nullHypothesis("No quadratic function of the last two residuals predicts the next.")
            .explanation("A linear model cannot follow a series that rises and falls at different speeds.")
            .citation("Tsay (1986), Nonlinearity tests for time series, Biometrika")
            .minimumResiduals(MINIMUM)
            .build();

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        double[] e = context.scaled(); // free of units, and NaN at gaps
        int[] rows = IntStream.range(2, e.length)
                .filter(t -> !Double.isNaN(e[t] + e[t - 1] + e[t - 2]))
                .toArray();
        if (rows.length < MINIMUM - 2) {
            return CheckResult.skipped("Gaps leave too few runs of three residuals.");
        }
        double[] y = Arrays.stream(rows).mapToDouble(t -> e[t]).toArray();
        double[] a = Arrays.stream(rows).mapToDouble(t -> e[t - 1]).toArray();
        double[] b = Arrays.stream(rows).mapToDouble(t -> e[t - 2]).toArray();
        double[] one = Arrays.stream(rows).mapToDouble(t -> 1).toArray();

        LeastSquares linear = LeastSquares.of(one, a, b);
        LeastSquares quadratic = LeastSquares.of(one, a, b, times(a, a), times(a, b), times(b, b));
        double before = unexplained(linear, y);
        double after = unexplained(quadratic, y);
        int added = quadratic.rank() - linear.rank();
        int left = rows.length - quadratic.rank();
        if (added == 0 || before < 1e-12) {
            return CheckResult.skipped("The residuals vary too little to show a curve.");
        }
        double f = Math.max(0, before - after) / added / (after / left);

        return CheckResult.builder("Quadratic terms explain " + Numbers.fixed(100 * (1 - after / before), 1)
                        + "% of what linear ones leave.")
                .statistic(f)
                .degreesOfFreedom(added)
                .pValue(Tails.fisher(f, added, left))
                .chart(Chart.builder("lag-plot", "Each residual against the one before")
                        .guide("A good one is a shapeless cloud, with no curve.")
                        .axes("Previous residual", "Residual")
                        .layer(Layer.points("Scaled residuals", a, y))
                        .build())
                .remedy(Remedy.of(Cause.OTHER, "Try a transform, or a non-linear model such as a threshold AR."))
                .build();
    }

    private static double[] times(double[] left, double[] right) {
        return IntStream.range(0, left.length)
                .mapToDouble(t -> left[t] * right[t])
                .toArray();
    }

    private static double unexplained(LeastSquares regression, double[] y) {
        double[] rest = regression.residuals(y);
        return LeastSquares.dot(rest, rest);
    }
}
