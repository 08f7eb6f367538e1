package dev.residua.outliers;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Chart;
import dev.residua.core.exhibit.Layer;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Tests the largest standardised residual, allowing for the number of residuals (Cryer and Chan 2008). Immutable.
 *
 * <p>The statistic is z = max |e| / σ, with σ² the residuals' mean square. As that residual is itself part of σ, it is
 * z·√((n − 1)/(n − z²)) that has Student's distribution with n − 1 degrees of freedom. The p-value is n times its
 * two-sided tail, and at most 1.
 *
 * @since 1.0
 */
public final class BonferroniResidual implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder("bonferroni-residual", "outliers", "Largest residual")
            .nullHypothesis("The largest residual is no larger than chance would give among this many normal values.")
            .explanation("Among many residuals a few will be large by chance, so the largest is held to a limit that"
                    + " grows with their number. A residual beyond it marks a date at which something happened, or a"
                    + " wrong value. The outlier search says what kind of event it is.")
            .citation("Cryer and Chan (2008)")
            .role(Role.ASSUMPTION)
            .weight(0.05)
            .suitsForecastErrors()
            .build();

    /** Creates the check, as {@link #withDefaults()} does. */
    public BonferroniResidual() {}

    /** Returns the check, which has no options. */
    public static BonferroniResidual withDefaults() {
        return new BonferroniResidual();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public double discrepancy(CheckContext context) {
        double[] z = context.withNormalScores().scaled();
        double largest = z[indexOfLargest(z)];
        return largest * largest;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        double[] z = context.withNormalScores().scaled();
        int n = context.n();
        int at = indexOfLargest(z);
        double size = Math.abs(z[at]);
        double t = size * Math.sqrt((n - 1) / Math.max(0, n - size * size));
        double criticalT = Tails.studentQuantile(context.alpha() / (2.0 * n), n - 1);
        double limit = Math.sqrt(n / (1 + (n - 1) / (criticalT * criticalT)));
        String date =
                context.residuals().asSeries().describe(context.residuals().offset() + at);
        return CheckResult.builder(
                        "The largest residual is " + Numbers.fixed(z[at], 1) + " standard deviations, at " + date + ".")
                .statistic(size)
                .pValue(Math.min(1, n * Tails.twoSidedStudent(t, n - 1)))
                .value("criticalValue", limit)
                .chart(chart(z, context.residuals().offset(), limit))
                .remedy(Remedy.of(
                        Cause.OUTLIER,
                        "Look into the value at " + date
                                + ": correct it if it is wrong, and give a real event a regressor of its own."))
                .build();
    }

    private static int indexOfLargest(double[] z) {
        int largest = 0;
        for (int t = 1; t < z.length; t++) {
            largest = Math.abs(z[t]) > Math.abs(z[largest]) ? t : largest;
        }
        return largest;
    }

    private static Chart chart(double[] z, int offset, double limit) {
        double[] ends = {offset, offset + z.length - 1};
        double[] upper = {limit, limit};
        double[] lower = {-limit, -limit};
        return Chart.builder("residual-limits", "Standardised residuals and their Bonferroni limits")
                .guide("If the model is right, it is unlikely that even one residual leaves the band.")
                .overTime("standardised residual")
                .layer(Layer.band("Bonferroni limits", ends, lower, upper))
                .layer(Layer.bars("residual", Layer.sequence(offset, z.length), z))
                .build();
    }
}
