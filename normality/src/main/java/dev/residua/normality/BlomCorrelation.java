package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Numbers;

/**
 * Tests normality with the correlation r of the ordered residuals with the normal quantiles at Blom's positions
 * (i − 3/8)/(n + 1/4), after Looney and Gulledge (1985). As r² is the Shapiro-Francia statistic, the p-value is Royston's
 * (1993) for that. It holds up to 5,000 residuals; above that it is {@link AndersonDarling}'s, and the finding says so.
 *
 * @since 1.0
 */
public final class BlomCorrelation implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("blom-correlation", "Blom's correlation")
            .explanation(
                    "The correlation of the points in the normal plot, where 1 is a perfectly straight line. It turns the look of that plot into a test, and usually agrees with Shapiro-Wilk. If it objects, see where the plot bends: at both ends for heavy tails, in one arc for skewness.")
            .citation(
                    "Looney and Gulledge (1985), The American Statistician 39, 75-79; Hipel and McLeod (1994), section 7.4.4")
            .onRequestOnly()
            .build();

    /** Creates the check. */
    public BlomCorrelation() {}

    /** Returns the check, which has no options. */
    public static BlomCorrelation withDefaults() {
        return new BlomCorrelation();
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
        double r = correlation(context);
        return Straightness.result(
                context, "The correlation in the normal plot is " + Numbers.fixed(r, 4), r, z(r, context.n()));
    }

    @Override
    public double discrepancy(CheckContext stated) {
        CheckContext context = stated.withNormalScores();
        return Straightness.discrepancy(context, z(correlation(context), context.n()));
    }

    private static double correlation(CheckContext context) {
        return NormalScores.of(context.n()).correlation(context.sortedStandardized());
    }

    private static double z(double r, int n) {
        double logN = Math.log(n);
        double logLogN = Math.log(logN);
        double mean = 1.0521 * (logLogN - logN) - 1.2725;
        return (Straightness.logGap(r * r) - mean) / (1.0308 - 0.26758 * (logLogN + 2 / logN));
    }
}
