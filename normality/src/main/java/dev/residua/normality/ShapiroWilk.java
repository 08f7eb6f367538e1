package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Measure;
import dev.residua.core.exhibit.Numbers;

/**
 * Tests normality with W, the squared correlation of the ordered residuals with Shapiro and Wilk's (1965) weights.
 * Weights and p-value are Royston's (1995) approximations. His p-value holds up to 5,000 residuals; above that it is
 * {@link AndersonDarling}'s, and the finding says so.
 *
 * @since 1.0
 */
public final class ShapiroWilk implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("shapiro-wilk", "Shapiro-Wilk")
            .explanation(
                    "The best all-round test of normality. W measures how straight the normal plot is, and 1 is perfectly straight. If it objects, the point forecasts still stand but their intervals are doubtful. The skewness, the kurtosis and the normal plot then show in what way, and outliers are the first thing to rule out.")
            .citation("Shapiro and Wilk (1965), Biometrika 52, 591-611; Royston (1995), Applied Statistics")
            .weight(0.1)
            .gives(Measure.NORMAL)
            .build();

    private static final int MOST_FOR_SMALL_SAMPLES = 11;

    /** Creates the check. */
    public ShapiroWilk() {}

    /** Returns the check, which has no options. */
    public static ShapiroWilk withDefaults() {
        return new ShapiroWilk();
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
        double w = w(context);
        return Straightness.result(
                context, "The straightness of the normal plot is W = " + Numbers.fixed(w, 4), w, z(w, context.n()));
    }

    @Override
    public double discrepancy(CheckContext stated) {
        CheckContext context = stated.withNormalScores();
        return Straightness.discrepancy(context, z(w(context), context.n()));
    }

    private static double w(CheckContext context) {
        double r = NormalScores.of(context.n()).weightedCorrelation(context.sortedStandardized());
        return r * r;
    }

    private static double z(double w, double n) {
        double logGap = Straightness.logGap(w);
        if (n <= MOST_FOR_SMALL_SAMPLES) {
            double mean = Horner.at(n, 0.5440, -0.39978, 0.025054, -0.0006714);
            double deviation = Math.exp(Horner.at(n, 1.3822, -0.77857, 0.062767, -0.0020322));
            return (-Math.log(0.459 * n - 2.273 - logGap) - mean) / deviation;
        }
        double u = Math.log(n);
        double mean = Horner.at(u, -1.5861, -0.31082, -0.083751, 0.0038915);
        return (logGap - mean) / Math.exp(Horner.at(u, -0.4803, -0.082676, 0.0030302));
    }
}
