package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;

/**
 * Peña and Rodríguez's (2002) test in Mahdi and McLeod's (2012) form: D = −3n ln|R|/(2L + 1), where R is the Toeplitz
 * matrix of the residual autocorrelations at lags 0 to L. It is χ² with 3L(L + 1)/(4L + 2) less the number of free
 * ARMA coefficients.
 *
 * <p>ln|R| is Σ(L + 1 − k) ln(1 − π<sub>k</sub>²) over the partial autocorrelations, which takes L² steps.
 *
 * @since 1.0
 */
public final class GeneralizedVariance extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder(
                    "generalized-variance", "whiteness", "Generalized variance test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("Measures how strongly consecutive residuals depend on one another, by the determinant of"
                    + " their correlation matrix. Early lags count most, which often makes it sharper than ljung-box."
                    + " A small p-value means that a term is missing: residual-acf shows at which lag.")
            .citation("Peña and Rodríguez (2002); Mahdi and McLeod (2012)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public GeneralizedVariance() {}

    private GeneralizedVariance(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static GeneralizedVariance withDefaults() {
        return new GeneralizedVariance();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public GeneralizedVariance withLags(int lags) {
        return new GeneralizedVariance(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        int[] pairs = context.pairs(lags);
        double freedom = -context.residuals().fittedParameters();
        for (int lag = 1; lag <= lags; lag++) {
            freedom += pairs[lag] > 0 ? weight(lag, lags) : 0;
        }
        return Portmanteau.result("D", discrepancyUpTo(lags, context), freedom, lags, context)
                .build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        double[] partials = context.partialAutocorrelations(lags);
        int[] pairs = context.pairs(lags);
        double d = 0;
        for (int lag = 1; lag <= lags; lag++) {
            double forGaps = pairs[lag] == 0 ? 0 : (double) (context.n() - lag) / pairs[lag];
            d += 2 * weight(lag, lags) * forGaps * LagScore.gain(partials[lag] * partials[lag], context.n());
        }
        return d;
    }

    private static double weight(int lag, int lags) {
        return 3 * (lags + 1.0 - lag) / (2 * lags + 1);
    }
}
