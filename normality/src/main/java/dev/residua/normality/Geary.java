package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;

/**
 * Tests the weight of the tails with Geary's a, the mean absolute deviation over the standard deviation, both about
 * the mean with divisor n, as in X-13. The two-sided p-value matches a gamma distribution to a's first three moments.
 *
 * @since 1.0
 */
public final class Geary implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("geary", "Geary's a")
            .explanation(
                    "Compares the average size of the residuals with their standard deviation. A normal distribution gives about 0.80; heavy tails give less and light tails more. One extreme value sways it less than it does the kurtosis. It assumes symmetry, so read the skewness first. A low value often points to outliers or a missing calendar effect.")
            .citation("Geary's ratio, as in X-13ARIMA-SEATS")
            .minimumResiduals(11)
            .weight(0.4)
            .build();

    /** Creates the check. */
    public Geary() {}

    /** Returns the check, which has no options. */
    public static Geary withDefaults() {
        return new Geary();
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
        double a = ratio(context);
        double z = z(a, context.n());
        String finding = "Geary's a is " + Numbers.fixed(a, 3) + ", where normal residuals give about 0.80 and heavy"
                + " tails less.";
        return Family.result(context, finding, a, Tails.twoSidedNormal(z))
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
        double sum = 0;
        for (double value : context.standardized()) {
            sum += Math.abs(value);
        }
        return sum / context.n();
    }

    private static double z(double a, double n) {
        double mean = Math.sqrt(2 / Math.PI) * ScaleRatios.inflation(n);
        double meanSquare = (1 + 2 / Math.PI * (Math.sqrt(n * (n - 2)) + Math.asin(1 / (n - 1)))) / n;
        double df = n - 1;
        double skewness = -1.7618 / Math.sqrt(df) * (1 - 2.3681 / df - 8.8646 / (df * df));
        return ScaleRatios.z(a, mean, meanSquare, skewness);
    }
}
