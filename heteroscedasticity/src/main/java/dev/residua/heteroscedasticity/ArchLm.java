package dev.residua.heteroscedasticity;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.Cause;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.DiagnosticCheck;
import dev.residua.core.check.OptionValue;
import dev.residua.core.check.Remedy;
import dev.residua.core.check.Role;
import dev.residua.core.exhibit.Numbers;
import dev.residua.core.math.LaggedRegression;
import dev.residua.core.math.Tails;
import dev.residua.core.model.Variance;
import java.util.Arrays;

/**
 * Engle's (1982) Lagrange-multiplier test for ARCH: (n − L)R² from regressing the squared residuals on a constant and
 * their last L values, which is χ²(L). L is 1 by default. A missing square is replaced by the mean, and R² is scaled
 * up for the pairs that are lost.
 *
 * <p>At lag 1, calibration uses the likelihood ratio of an ARCH(1) fit, which tests the same hypothesis with more
 * power.
 *
 * @since 1.0
 */
public final class ArchLm implements DiagnosticCheck {
    private static final String LAGS = "lags";
    private static final int MAX_LAGS = 5000;
    private static final int MAX_REGRESSION_LAGS = 1000;
    private static final CheckInfo INFO = CheckInfo.builder("arch-lm", "heteroscedasticity", "ARCH test")
            .nullHypothesis("The size of a residual does not depend on the sizes of those just before it.")
            .explanation("Asks whether a large error, up or down, tends to be followed by another, as in financial"
                    + " returns. If so, the forecasts are still sound, but their intervals are too narrow after a"
                    + " large error and too wide in calm times. One outlier can look the same, so rule that out first;"
                    + " then model the variance with GARCH.")
            .citation("Engle (1982)")
            .role(Role.ASSUMPTION)
            .weight(1.5)
            .minimumResiduals(12)
            .option(LAGS, "How many earlier squared residuals to regress on; by default 1.")
            .build();

    private final int lags;

    /** Creates the check for lag 1. */
    public ArchLm() {
        this(1);
    }

    private ArchLm(int lags) {
        this.lags = lags;
    }

    /** Returns the check with its default settings. */
    public static ArchLm withDefaults() {
        return new ArchLm();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    public ArchLm withLags(int lags) {
        if (lags < 1 || lags > MAX_LAGS) {
            throw OptionValue.of(LAGS, Integer.toString(lags)).invalid("from 1 to " + MAX_LAGS);
        }
        return new ArchLm(lags);
    }

    @Override
    public DiagnosticCheck withOption(OptionValue option) {
        if (option.name().equals(LAGS)) {
            return withLags(option.asInt());
        }
        throw option.unknown();
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    public CheckResult evaluate(CheckContext context) {
        if (!hasRoom(context)) {
            return CheckResult.skipped(
                    lags > MAX_REGRESSION_LAGS
                            ? "Can test at most " + MAX_REGRESSION_LAGS + " lags, not " + lags + "."
                            : "Needs at least " + (2 * lags + 2) + " residuals for " + lags + " lags, and has "
                                    + context.n() + ".");
        }
        double statistic = statistic(context);
        if (!Double.isFinite(statistic)) {
            return CheckResult.skipped("The residuals all have the same size, or gaps leave no two side by side.");
        }
        double explained = 100 * Math.min(1, statistic / (context.n() - lags));
        CheckResult.Builder result = CheckResult.builder((lags == 1
                                ? "The size of one error explains "
                                : "The sizes of " + lags + " errors in a row explain ")
                        + Numbers.fixed(explained, 1) + "% of the variation in the size of the next.")
                .statistic(statistic)
                .degreesOfFreedom(lags)
                .pValue(Tails.chiSquared(statistic, lags))
                .value(LAGS, lags);
        return Remedies.offer(
                result,
                context,
                Variance.Kind.GARCH,
                Remedy.of(
                        Cause.VOLATILITY_CLUSTERING,
                        "Large errors come in runs, but none of Residua's models of the variance captures that."));
    }

    @Override
    public double discrepancy(CheckContext context) {
        if (lags == 1) {
            return 2 * new ArchFit(Squares.asTheyAre(context)).gain();
        }
        return hasRoom(context) ? statistic(context) : Double.NaN;
    }

    private boolean hasRoom(CheckContext context) {
        return lags <= MAX_REGRESSION_LAGS && context.n() >= 2 * lags + 2;
    }

    private double statistic(CheckContext context) {
        double[] squares = context.scaled();
        for (int t = 0; t < squares.length; t++) {
            squares[t] = Double.isNaN(squares[t]) ? 1 : squares[t] * squares[t];
        }
        double[] ones = new double[squares.length];
        Arrays.fill(ones, 1);
        LaggedRegression regression = LaggedRegression.of(squares, lags, lags, ones);
        int[] pairs = context.pairs(lags);
        double kept = 0;
        for (int lag = 1; lag <= lags; lag++) {
            kept += (double) pairs[lag] / (context.n() - lag);
        }
        return regression.rank() == 0 ? Double.NaN : (context.n() - lags) * regression.partialRSquared() * lags / kept;
    }
}
