package dev.residua.normality;

import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.exhibit.Numbers;

/**
 * Tests normality with the Kolmogorov-Smirnov distance D from a normal distribution with the residuals' own mean and
 * variance (Lilliefors, 1967). The p-value is Dallal and Wilkinson's (1986) up to 0.1, and above that a polynomial in
 * Stephens's modified D. Beyond 1,000 residuals, √n D is taken to have reached its limiting distribution.
 *
 * @since 1.0
 */
public final class Lilliefors implements DiagnosticCheck {
    private static final CheckInfo INFO = Family.describe("lilliefors", "Lilliefors")
            .explanation(
                    "Finds the largest gap between the share of residuals below some value and the share that a normal distribution would put there. It is sensitive in the middle of the distribution and weak in the tails, which matter more for forecast intervals, so give more weight to Shapiro-Wilk or Anderson-Darling.")
            .citation("Lilliefors (1967), Journal of the American Statistical Association 62, 399-402")
            .onRequestOnly()
            .build();

    private static final int TABULATED = 100;
    private static final int LIMITING = 1000;
    private static final double TAIL = 0.1;

    /** Creates the check. */
    public Lilliefors() {}

    /** Returns the check, which has no options. */
    public static Lilliefors withDefaults() {
        return new Lilliefors();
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
        double distance = distance(context);
        String finding =
                "The largest gap from the normal distribution function is " + Numbers.format(distance, 3) + ".";
        return Family.result(context, finding, distance, pValue(distance, context.n()))
                .build();
    }

    @Override
    public double discrepancy(CheckContext stated) {
        CheckContext context = stated.withNormalScores();
        double distance = distance(context);
        return context.n() * distance * distance;
    }

    private static double distance(CheckContext context) {
        double[] sorted = context.sortedStandardized();
        double n = sorted.length;
        double shrink = Math.sqrt((n - 1) / n);
        double largest = 0;
        for (int i = 0; i < sorted.length; i++) {
            double above = Math.exp(LogNormalTail.at(-shrink * sorted[i])) - i / n;
            largest = Math.max(largest, Math.max(above, 1 / n - above));
        }
        return largest;
    }

    private static double pValue(double distance, double n) {
        if (n > LIMITING) {
            return pValue(distance * Math.sqrt(n / LIMITING), LIMITING);
        }
        double m = Math.min(n, TABULATED);
        double scaled = distance * Math.pow(n / m, 0.49) * Math.sqrt(m + 2.78019);
        double constant = Horner.at(1 / Math.sqrt(m), -0.122119, 0.974598, 1.67997);
        double tail = Math.exp(Horner.at(scaled, constant, 2.99587, -7.01256));
        return tail <= TAIL ? tail : Math.max(TAIL, body(distance * (Math.sqrt(n) - 0.01 + 0.85 / Math.sqrt(n))));
    }

    private static double body(double modified) {
        if (modified <= 0.302) {
            return 1;
        }
        return modified <= 0.5
                ? Math.min(1, Horner.at(modified, 2.76773, -19.828315, 80.709644, -138.55152, 81.218052))
                : Horner.at(modified, -4.901232, 40.662806, -97.490286, 94.029866, -32.355711);
    }
}
