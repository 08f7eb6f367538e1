package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Tests normality with D'Agostino's D = Σ(i − (n + 1)/2)x₍ᵢ₎ / (n²√m₂), which is 0.2821 in large normal samples, and
 * gives Y = √n(D − 0.2821)/0.02999 beside it. The two-sided p-value matches a gamma distribution to D's first three
 * moments.
 *
 * @since 1.0
 */
public final class DagostinoD implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("dagostino-d", "D'Agostino's D")
            .explanation(
                    "Compares two measures of spread: the average distance between any two residuals, and the standard deviation. A normal distribution gives about 0.282, and long tails give less. It is good at finding long tails and weak at finding asymmetry. If it objects, look for outliers and at the ends of the normal plot.")
            .citation("D'Agostino (1971), Biometrika")
            .minimumResiduals(30)
            .onRequestOnly()
            .build();

    private static final double LIMIT = 0.5 / Math.sqrt(Math.PI);
    private static final double LIMIT_DEVIATION = 0.02998598;

    /** Creates the check. */
    public DagostinoD() {}

    /** Returns the check, which has no options. */
    public static DagostinoD withDefaults() {
        return new DagostinoD();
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
        double d = ratio(context);
        double z = z(d, context.n());
        String finding =
                "D is " + Numbers.fixed(d, 4) + ", where normal residuals give about 0.282 and heavy tails" + " less.";
        return Family.result(context, finding, d, Tails.twoSidedNormal(z))
                .value("y", Math.sqrt(context.n()) * (d - LIMIT) / LIMIT_DEVIATION)
                .value("z", z)
                .build();
    }

    @Override
    public double discrepancy(CheckContext stated) {
        CheckContext context = stated.withNormalScores();
        double z = z(ratio(context), context.n());
        return z * z;
    }

    private static double ratio(CheckContext context) {
        double[] sorted = context.sortedStandardized();
        double n = sorted.length;
        double sum = 0;
        for (int i = 0; i < sorted.length; i++) {
            sum += (i - (n - 1) / 2) * sorted[i];
        }
        return sum / (n * n);
    }

    /** D is a multiple of Gini's mean difference over the standard deviation, which gives its exact mean and variance. */
    private static double z(double d, double n) {
        double mean = LIMIT * Math.sqrt((n - 1) / n) * ScaleRatios.inflation(n);
        double variancePart = (n + 1) / 3 + (2 * Math.sqrt(3) * (n - 2) - 2 * (2 * n - 3)) / Math.PI;
        double meanSquare = ((n - 1) / (n * Math.PI) + variancePart / (n * n)) / 4;
        double skewness = -8.5836542 / Math.sqrt(n) * (1 - 3.938688 / n + 7.344405 / (n * n));
        return ScaleRatios.z(d, mean, meanSquare, skewness);
    }
}
