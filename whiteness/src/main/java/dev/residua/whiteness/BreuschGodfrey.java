package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;
import dev.residua.core.math.LaggedRegression;
import java.util.Arrays;

/**
 * Breusch's (1978) and Godfrey's (1978) Lagrange-multiplier test: nR² from regressing the centred residuals on their
 * last L values, taken as zero before the start, and on a constant.
 *
 * <p>Where the model is known, the derivatives of the residuals by its free ARMA coefficients are partialled out too,
 * and the degrees of freedom are the number of lags that add to them. Otherwise they are L less the fitted
 * coefficients.
 *
 * @since 1.0
 */
public final class BreuschGodfrey extends LaggedCheck {
    private static final int MAX_REGRESSION_LAGS = 1000;
    private static final CheckInfo INFO = CheckInfo.builder("breusch-godfrey", "whiteness", "Breusch-Godfrey test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("Tries to predict each residual from the ones before it by regression, and asks whether that"
                    + " works better than chance. It allows for the coefficients that were fitted, so it can be used"
                    + " with very few lags. A small p-value means that a term is missing: residual-acf shows at which"
                    + " lag.")
            .citation("Breusch (1978); Godfrey (1978)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public BreuschGodfrey() {}

    private BreuschGodfrey(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static BreuschGodfrey withDefaults() {
        return new BreuschGodfrey();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public BreuschGodfrey withLags(int lags) {
        return new BreuschGodfrey(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        if (lags > MAX_REGRESSION_LAGS) {
            return CheckResult.skipped("Can test at most " + MAX_REGRESSION_LAGS + " lags, not " + lags + ".");
        }
        Fit fit = fit(lags, context);
        return Portmanteau.result("LM", fit.statistic, fit.freedom, lags, context)
                .build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        if (lags > MAX_REGRESSION_LAGS) {
            return Double.NaN;
        }
        Fit fit = fit(lags, context);
        return fit.statistic - fit.freedom;
    }

    private static Fit fit(int lags, CheckContext context) {
        Centred residuals = Centred.of(context);
        double[] ones = new double[residuals.values.length];
        Arrays.fill(ones, 1);
        double[][] derivatives = Sensitivities.ofResiduals(context);
        double[][] others = Arrays.copyOf(derivatives, derivatives.length + 1);
        others[derivatives.length] = residuals.clearGaps(ones);
        LaggedRegression regression = LaggedRegression.of(residuals.values, 0, lags, others);
        // Gaps thin out the pairs, and so shrink R² by this factor.
        int[] pairs = context.pairs(lags);
        double shareOfPairs = 0;
        for (int lag = 1; lag <= lags; lag++) {
            shareOfPairs += pairs[lag] / ((double) (context.n() - lag) * lags);
        }
        int unexplained = context.residuals().fittedParameters() - derivatives.length;
        return new Fit(context.n() * regression.partialRSquared() / shareOfPairs, regression.rank() - unexplained);
    }

    private record Fit(double statistic, int freedom) {}
}
