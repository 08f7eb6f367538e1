package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Numbers;

/**
 * Tests normality with A² = −n − Σ(2i − 1)(ln Φ(z₍ᵢ₎) + ln(1 − Φ(z₍ₙ₊₁₋ᵢ₎)))/n, for residuals standardised with divisor
 * n − 1. The p-value is Stephens's (1986) function of A²(1 + 0.75/n + 2.25/n²), and stops falling at 3.7e-24.
 *
 * @since 1.0
 */
public final class AndersonDarling implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("anderson-darling", "Anderson-Darling")
            .explanation("Measures the distance between the distribution of the residuals and a normal one, with extra"
                    + " weight on the tails. Normal residuals seldom give more than 0.75. It suits series of"
                    + " any length. If it objects, the normal plot shows where the two differ, and forecast"
                    + " intervals should be read with care.")
            .citation("Stephens (1986), in D'Agostino and Stephens, Goodness-of-Fit Techniques")
            .build();

    /** Stephens's last formula is not meant for a larger statistic, and would in the end rise again. */
    private static final double LARGEST = 10;

    private static final double SMALLEST_P = 3.7e-24;

    /** Creates the check. */
    public AndersonDarling() {}

    /** Returns the check, which has no options. */
    public static AndersonDarling withDefaults() {
        return new AndersonDarling();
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
        double statistic = statistic(context);
        String finding = "The distance from a normal distribution is A² = " + Numbers.format(statistic, 3)
                + ", where normal residuals seldom exceed 0.75.";
        return Family.result(context, finding, statistic, pValue(statistic, context.n()))
                .build();
    }

    @Override
    public double discrepancy(CheckContext stated) {
        CheckContext context = stated.withNormalScores();
        return statistic(context);
    }

    static double statistic(CheckContext context) {
        double[] sorted = context.sortedStandardized();
        int n = sorted.length;
        double shrink = Math.sqrt((n - 1.0) / n);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double z = shrink * sorted[i];
            double position = (2 * i + 1.0) / n;
            // The 1 is this term's share of n, taken here so that a long sum stays small.
            sum -= 1 + position * LogNormalTail.at(-z) + (2 - position) * LogNormalTail.at(z);
        }
        return sum;
    }

    static double pValue(double statistic, double n) {
        double a = statistic * (1 + 0.75 / n + 2.25 / (n * n));
        if (a < 0.2) {
            return -Math.expm1(Horner.at(a, -13.436, 101.14, -223.73));
        }
        if (a < 0.34) {
            return -Math.expm1(Horner.at(a, -8.318, 42.796, -59.938));
        }
        if (a < 0.6) {
            return Math.exp(Horner.at(a, 0.9177, -4.279, -1.38));
        }
        return a < LARGEST ? Math.exp(Horner.at(a, 1.2937, -5.709, 0.0186)) : SMALLEST_P;
    }
}
