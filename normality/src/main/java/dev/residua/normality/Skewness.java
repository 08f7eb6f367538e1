package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Tests for asymmetry with g₁ = m₃ / m₂^1.5, the moments being about the mean with divisor n. The two-sided p-value
 * comes from D'Agostino's (1970) transformation of g₁ to a standard normal z.
 *
 * @since 1.0
 */
public final class Skewness implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("skewness", "Skewness")
            .explanation(
                    "Measures whether the residuals lean to one side. Zero is symmetric; a positive value means that the large surprises are mostly upward. Forecast intervals are symmetric, so with skewed residuals they miss too often on one side. Look for outliers first, then try a transform such as logs.")
            .citation("D'Agostino (1970), Biometrika 57, 679-681; Hipel and McLeod (1994), section 7.4.2")
            .build();

    /** Creates the check. */
    public Skewness() {}

    /** Returns the check, which has no options. */
    public static Skewness withDefaults() {
        return new Skewness();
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
        double n = context.n();
        double z = z(context);
        String finding =
                "The skewness is " + Numbers.fixed(context.skewness(), 2) + ", where symmetric residuals have 0.";
        return Family.result(context, finding, context.skewness(), Tails.twoSidedNormal(z))
                .value("standardError", standardError(n))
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
        // The excess kurtosis of g₁, in a form that does not cancel when n is large.
        double excess = 36 * (n - 7) * (n * n + 2 * n - 5) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
        double wSquaredLessOne = Math.sqrt(4 + 2 * excess) - 2;
        double y = Math.abs(context.skewness()) / standardError(n) * Math.sqrt(wSquaredLessOne / 2);
        double size = Math.log(y + Math.sqrt(y * y + 1)) / Math.sqrt(Math.log1p(wSquaredLessOne) / 2);
        return Math.copySign(size, context.skewness());
    }

    private static double standardError(double n) {
        return Math.sqrt(6 * (n - 2) / ((n + 1) * (n + 3)));
    }
}
