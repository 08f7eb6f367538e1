package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Tests the weight of the tails with g₂ = m₄ / m₂² − 3, whose large-sample standard error is √(24/n). Since g₂ is
 * skewed even in long series, the two-sided p-value comes from Anscombe and Glynn's (1983) transformation to a normal z.
 *
 * @since 1.0
 */
public final class Kurtosis implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("kurtosis", "Kurtosis")
            .explanation(
                    "Measures how common extreme residuals are. A normal distribution has an excess kurtosis of 0. Above that, large surprises come more often than forecast intervals allow; below it, less often. A few outliers or a changing variance also raise it, so rule those out before concluding that the shocks have heavy tails.")
            .citation("Anscombe and Glynn (1983), Biometrika; Hipel and McLeod (1994), section 7.4.2")
            .minimumResiduals(20)
            .build();

    /** Stands for a kurtosis below the range of the approximating distribution; its tail probability rounds to 0. */
    private static final double LOWEST_Z = -40;

    /** Creates the check. */
    public Kurtosis() {}

    /** Returns the check, which has no options. */
    public static Kurtosis withDefaults() {
        return new Kurtosis();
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
        double excess = context.excessKurtosis();
        double z = z(context);
        String finding = "The excess kurtosis is " + Numbers.fixed(excess, 2) + ", where normal residuals give 0 and"
                + " heavy tails more.";
        return Family.result(context, finding, excess, Tails.twoSidedNormal(z))
                .value("standardError", Math.sqrt(24.0 / context.n()))
                .value("kurtosis", excess + 3)
                .value("z", z)
                .build();
    }

    @Override
    public double discrepancy(CheckContext stated) {
        CheckContext context = stated.withNormalScores();
        double z = z(context);
        return z * z;
    }

    static double z(CheckContext context) {
        double n = context.n();
        double variance = 24 * n * (n - 2) * (n - 3) / ((n + 1) * (n + 1) * (n + 3) * (n + 5));
        double x = (context.excessKurtosis() + 6 / (n + 1)) / Math.sqrt(variance);
        double skewness = 6
                * (n * n - 5 * n + 2)
                / ((n + 7) * (n + 9))
                * Math.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)));
        double degrees = 6 + 8 / skewness * (2 / skewness + Math.sqrt(1 + 4 / (skewness * skewness)));
        double reciprocal = 1 + x * Math.sqrt(2 / (degrees - 4));
        if (reciprocal <= 0) {
            return LOWEST_Z;
        }
        double spread = 2 / (9 * degrees);
        return Math.max(LOWEST_Z, (1 - spread - Math.cbrt((1 - 2 / degrees) / reciprocal)) / Math.sqrt(spread));
    }
}
