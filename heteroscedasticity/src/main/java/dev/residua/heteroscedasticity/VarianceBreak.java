package dev.residua.heteroscedasticity;

import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Variance;

/**
 * The ratio of the sums of squared residuals in the last and the first third, each of h = round(n/3) residuals, with a
 * two-sided p-value from F(h, h) (Durbin and Koopman 2001).
 *
 * @since 1.0
 */
public final class VarianceBreak implements DiagnosticCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "variance-break", "heteroscedasticity", "Variance of last third against first")
            .nullHypothesis("The first and the last third of the residuals have the same variance.")
            .explanation("Compares the size of the residuals at the end of the series with that at the start. A ratio"
                    + " near 1 is good. Well above 1, the forecast intervals are too narrow, and well below it too"
                    + " wide. Try a transform if the level has changed too; otherwise let the variance change, with"
                    + " --variance.")
            .citation("Durbin and Koopman (2001)")
            .role(Role.ASSUMPTION)
            .weight(0.5)
            .minimumResiduals(9)
            .build();

    /** Creates the check. */
    public VarianceBreak() {}

    /** Returns the check with its default settings. */
    public static VarianceBreak withDefaults() {
        return new VarianceBreak();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        double ratio = ratio(context);
        if (Double.isNaN(ratio)) {
            return CheckResult.skipped("The first or the last third of the residuals is all zeros.");
        }
        int third = third(context);
        CheckResult.Builder result = CheckResult.builder(
                        "The variance of the last third is " + Numbers.format(ratio, 3) + " times that of the first.")
                .statistic(ratio)
                .degreesOfFreedom(third)
                .pValue(Math.min(1, 2 * Tails.fisher(Math.max(ratio, 1 / ratio), third, third)));
        return Remedies.offer(
                result,
                context,
                Variance.Kind.BREAK,
                Remedy.of(
                        Cause.CHANGING_VARIANCE,
                        "The variance is " + (ratio > 1 ? "higher" : "lower")
                                + " at the end than at the start. Fit the model to the recent data only."));
    }

    @Override
    public double discrepancy(CheckContext context) {
        return 2 * Squares.gainOfSplit(third(context), 1, third(context), ratio(context));
    }

    private static int third(CheckContext context) {
        return (context.n() + 1) / 3;
    }

    private static double ratio(CheckContext context) {
        Squares squares = Squares.of(context);
        double first = squares.mean(0, third(context));
        double last = squares.mean(context.n() - third(context), context.n());
        return Math.min(first, last) > Squares.NEGLIGIBLE ? last / first : Double.NaN;
    }
}
