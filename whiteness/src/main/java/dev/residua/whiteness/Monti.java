package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;

/**
 * Monti's (1994) portmanteau test on the partial autocorrelations: Q = n(n + 2)Σπ<sub>k</sub>²/(n − k) over lags 1 to
 * L, which is χ² with L less the number of free ARMA coefficients.
 *
 * @since 1.0
 */
public final class Monti extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder("monti", "whiteness", "Monti test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("The Ljung-Box test with partial autocorrelations in place of ordinary ones. A missing MA"
                    + " term spreads over many partial autocorrelations, so this form often finds it sooner. If"
                    + " the p-value is small, try one more MA term first.")
            .citation("Monti (1994)")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public Monti() {}

    private Monti(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static Monti withDefaults() {
        return new Monti();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public Monti withLags(int lags) {
        return new Monti(lags);
    }

    @Override
    public CheckInfo info() {
        return INFO;
    }

    @Override
    CheckResult evaluateUpTo(int lags, CheckContext context) {
        return Portmanteau.result(discrepancyUpTo(lags, context), lags, context).build();
    }

    @Override
    double discrepancyUpTo(int lags, CheckContext context) {
        return Portmanteau.ljungBox(context.partialAutocorrelations(lags), context);
    }
}
