package dev.residua.whiteness;

import dev.residua.core.ResiduaException;
import dev.residua.core.check.CheckContext;
import dev.residua.core.check.CheckInfo;
import dev.residua.core.check.CheckResult;
import dev.residua.core.check.Role;

/**
 * Li and McLeod's (1981) portmanteau test: Q = nΣr<sub>k</sub>² + L(L + 1)/(2n) over lags 1 to L, which is χ² with L
 * less the number of free ARMA coefficients.
 *
 * @since 1.0
 */
public final class LiMcLeod extends LaggedCheck {
    private static final CheckInfo INFO = CheckInfo.builder("li-mcleod", "whiteness", "Li-McLeod test")
            .nullHypothesis("The residuals are uncorrelated at every lag up to the last one tested.")
            .explanation("Asks whether the residual autocorrelations are too large as a group. It is box-pierce"
                    + " plus a constant that makes up for a short series, and it raises slightly fewer false"
                    + " alarms than ljung-box. A small p-value means that a term is missing: residual-acf shows"
                    + " at which lag.")
            .citation("Li and McLeod (1981); Hipel and McLeod (1994), section 7.3.3")
            .role(Role.DEPENDENCE)
            .weight(0.05)
            .onRequestOnly()
            .option(LAGS, LAST_LAG)
            .build();

    /** Creates the check with its default lag. */
    public LiMcLeod() {}

    private LiMcLeod(int lags) {
        super(lags);
    }

    /** Returns the check with its default settings. */
    public static LiMcLeod withDefaults() {
        return new LiMcLeod();
    }

    /** Returns this check for lags 1 to {@code lags}, or throws {@link ResiduaException} unless that is 1 to 5,000. */
    @Override
    public LiMcLeod withLags(int lags) {
        return new LiMcLeod(lags);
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
        return Portmanteau.boxPierce(lags, context) + lags * (lags + 1.0) / (2.0 * context.n());
    }
}
